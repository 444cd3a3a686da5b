package org.mdp.cli.internal.slurm;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mdp.cli.internal.work.OptionWords;
import org.mdp.solver.input.Study;
import org.mdp.solver.json.InputJson;
import org.mdp.solver.options.SolveOptions;

/** The files of one job array: its script, and for each task the points to solve and a log. */
final class ArrayFolder {
  static final String SCRIPT = "job.sh";

  /** Beside its heap, Java takes about this much and a tenth of the whole. */
  private static final long MEGABYTES_OF_JAVA = 200;

  /**
   * The model's names never appear in the script. The heap and the threads follow what Slurm
   * granted, which the user's options may have changed.
   */
  private static final String TEMPLATE =
      """
      #!/bin/sh
      cd %s || exit
      exec >"$SLURM_ARRAY_TASK_ID.log" 2>&1
      cores=${SLURM_CPUS_PER_TASK:-1}
      memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cores))}
      [ "$memory" -gt 1 ] || memory=%s
      heap=$((memory * 9 / 10 - %s))
      java=%s
      [ -x "$java" ] || java=${JAVA_HOME:+$JAVA_HOME/bin/}java
      export LC_ALL=C.UTF-8
      exec "$java" "-Xmx$((heap > 32 ? heap : 32))m" "-XX:ActiveProcessorCount=$cores" -XX:-UsePerfData \\
        -cp %s %s "$SLURM_ARRAY_TASK_ID.points"
      """;

  private final Path path;

  /** Makes a new folder, numbered after those that are there. */
  ArrayFolder(Path parent, long megabytes) throws IOException {
    int number = 1;
    while (Files.exists(parent.resolve(Integer.toString(number)))) {
      number++;
    }
    path = Files.createDirectory(parent.resolve(Integer.toString(number)));
    Files.writeString(
        path.resolve(SCRIPT),
        TEMPLATE.formatted(
            quoted(path),
            megabytes,
            MEGABYTES_OF_JAVA,
            quoted(Path.of(System.getProperty("java.home"), "bin", "java")),
            quoted(classPath(parent)),
            Worker.class.getName()));
  }

  /** Returns the memory of a task whose script gives Java this heap. */
  static long memoryFor(long heapMegabytes) {
    return (heapMegabytes + MEGABYTES_OF_JAVA) * 10 / 9 + 1;
  }

  Path path() {
    return path;
  }

  Path log(int task) {
    return path.resolve(task + ".log");
  }

  Path points(int task) {
    return path.resolve(task + ".points");
  }

  /** Writes a task's input: a line for the journal, one for the options, and one for each point. */
  void write(int task, List<PendingPoint> points, Study study, SolveOptions options, Path journal)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(points(task))) {
      out.write(path.relativize(journal.toRealPath()) + "\n");
      out.write(String.join(" ", OptionWords.of(options)) + "\n");
      for (PendingPoint point : points) {
        String json = InputJson.write(((Study.Ready) study.points().get(point.index)).input());
        out.write(point.key + " " + json.replaceAll("\n *", "") + "\n");
      }
    }
  }

  /** The nodes run a copy of the jar: they may not see ours, and a new build may replace it. */
  private static String classPath(Path parent) throws IOException {
    String own = System.getProperty("java.class.path");
    if (own.contains(File.pathSeparator) || !own.endsWith(".jar")) {
      return Stream.of(own.split(File.pathSeparator))
          .map(entry -> Path.of(entry).toAbsolutePath().toString())
          .collect(Collectors.joining(File.pathSeparator));
    }
    Path jar = Path.of(own);
    Path copy = parent.resolve("mdpm.jar");
    if (!Files.exists(copy) || (Files.exists(jar) && Files.mismatch(jar, copy) >= 0)) {
      Path draft =
          Files.copy(jar, parent.resolve("mdpm.part"), StandardCopyOption.REPLACE_EXISTING);
      Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
    }
    return "../mdpm.jar";
  }

  /** Between single quotes a shell takes every other character as text. */
  private static String quoted(Object text) {
    return "'" + text.toString().replace("'", "'\\''") + "'";
  }
}
