package org.mdp.cli.internal.slurm;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.work.Journal;
import org.mdp.cli.internal.work.OptionWords;
import org.mdp.cli.internal.work.PointKey;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.spill.SpillingList;
import org.mdp.solver.internal.study.Checkpoint;
import org.mdp.solver.internal.study.StudyRunner;
import org.mdp.solver.json.InputJson;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

/** What a task runs on its node. It needs neither the model nor its logs. */
final class Worker implements Checkpoint {
  private final List<PointKey> keys;
  private final Journal journal;

  private Worker(List<PointKey> keys, Journal journal) {
    this.keys = keys;
    this.journal = journal;
  }

  /** The only argument is a file that {@link ArrayFolder} wrote. */
  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.ROOT);
    long heap = Runtime.getRuntime().maxMemory();
    System.out.printf("Solving with a heap of %d MB%n", heap >> 20);
    run(Path.of(arguments[0]), heap);
    ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .ifPresent(
            time ->
                System.out.printf("Finished in %.2f s of processor time%n", time.toMillis() / 1e3));
  }

  static void run(Path file, long heap) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file);
        Journal journal = new Journal(file.resolveSibling(in.readLine()))) {
      SolveOptions options =
          OptionWords.read(List.of(in.readLine().split(" "))).withMemoryLimit(heap);
      List<PointKey> keys = new ArrayList<>();
      SpillingList<Study.Point> points = new SpillingList<>(Study.Point.class);
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        keys.add(PointKey.parse(line));
        points.add(new Study.Ready(InputJson.read(line.substring(PointKey.DIGITS))));
      }
      Study study = new Study("", List.of(), points.toList());
      new StudyRunner(study, options, finished -> {}, Solver::solve, Solver::size)
          .fill(new Worker(keys, journal));
    }
  }

  /** Notes in the journal that the point is under way, in case this process is killed. */
  @Override
  public @Nullable ModelResult find(int point, SolverInput input) {
    try {
      journal.begin(keys.get(point));
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void keep(int point, SolverInput input, ModelResult result) {
    try {
      journal.add(keys.get(point), result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
