package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.cli.Models.TINY;
import static org.mdp.cli.Models.write;
import static org.mdp.cli.Outcome.mdpm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.cli.internal.io.Interruption;
import org.mdp.cli.internal.work.WorkFolder;
import org.mdp.solver.result.Failure;

/** A point that is solved again adds a line to a journal, so the lines count the solves. */
class WorkTest {
  @TempDir Path folder;
  private Path work;

  @BeforeEach
  void nameTheFolder() {
    work = folder.resolve("my work");
  }

  @Test
  void theSameCommandSolvesNothingAgainAndPrintsTheSame() throws IOException {
    Outcome first = solve(TINY + "sweep mu in 1..3").exits(0);
    assertThat(first.err()).isEmpty();
    assertThat(solve(TINY + "sweep mu in 1..3").exits(0, "3 of 3").out()).isEqualTo(first.out());
    assertThat(solves()).isEqualTo(3);
    Path model = folder.resolve("m.mdpm");
    assertThat(mdpm("solve", model, "--work", work).out()).isEqualTo(mdpm("solve", model).out());
  }

  @Test
  void aLongerSweepSolvesOnlyItsNewPoints() throws IOException {
    solve(TINY + "sweep mu in 1..3");
    assertThat(solve(TINY + "sweep mu in 2..5").exits(0, "2 of 4").costs()).hasSize(4);
    assertThat(solves()).isEqualTo(5);
  }

  @Test
  void aChangedModelLogOrOptionTakesNoOldPoint() throws IOException {
    String fitted = TINY.replace("exponential(rate = mu)", "fit(data = \"log.csv\", phases = 1)");
    write(folder, "log.csv", "hours\n1\n2\n3\n2\n2\n");
    double before = solve(fitted).exits(0).costs().get(0);
    write(folder, "log.csv", "hours\n1\n2\n3\n2\n12\n");
    double later = solve(fitted).exits(0).costs().get(0);
    assertThat(later).isGreaterThan(before);
    assertThat(solve(fitted.replace("12", "24")).costs().get(0)).isGreaterThan(later);
    assertThat(solve(fitted, "--policy").result().results().get(0).policy().rows()).isNotEmpty();
    solve(fitted, "--threads", 1);
    assertThat(solves()).isEqualTo(4);
  }

  @Test
  void aTornOrDamagedLineIsSolvedAgain() throws IOException {
    List<Double> costs = solve(TINY + "sweep mu in 1..3").costs();
    Path journal = journals().get(0);
    String text = Files.readString(journal).replaceFirst("\"cost\": ", "\"cost\": 1");
    Files.writeString(journal, text.substring(0, text.length() - 40));
    assertThat(solve(TINY + "sweep mu in 1..3").exits(0, "1 of 3").costs()).isEqualTo(costs);
  }

  @Test
  void aStoppedRunShowsTheKeptPointsAndKeepsNoOthers() throws IOException {
    solve(TINY + "sweep mu in [3]");
    Interruption stop = new Interruption();
    stop.request();
    Path model = write(folder, "m.mdpm", TINY + "sweep mu in 1..3");
    Outcome stopped = Outcome.mdpmUnder(stop, "solve", model, "--json", "--work", work).exits(3);
    assertThat(stopped.costs()).hasSize(1);
    assertThat(stopped.result().failures())
        .extracting(Failure::kind)
        .containsOnly(Failure.Kind.CANCELLED)
        .hasSize(2);
    assertThat(solves()).isEqualTo(1);
  }

  @Test
  void aFolderInUseOrAFileIsRefused() throws IOException {
    try (WorkFolder inUse = WorkFolder.open(work)) {
      assertThat(solve(TINY).exits(2, inUse.path().toString()).out()).isEmpty();
    }
    work = write(folder, "notes.txt", "mine");
    solve(TINY).exits(2, "notes.txt");
    assertThat(work).hasContent("mine");
  }

  private Outcome solve(String text, Object... options) throws IOException {
    Stream<Object> line =
        Stream.of("solve", write(folder, "m.mdpm", text), "--json", "--work", work);
    return mdpm(Stream.concat(line, Stream.of(options)).toArray());
  }

  private List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(work.resolve("mdpm-points"))) {
      return files.toList();
    }
  }

  private int solves() throws IOException {
    int lines = 0;
    for (Path journal : journals()) {
      lines += Files.readAllLines(journal).size();
    }
    return lines;
  }
}
