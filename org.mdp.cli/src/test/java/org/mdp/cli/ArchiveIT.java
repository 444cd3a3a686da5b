package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;

/** The archive, unpacked into a path with a space and run as a user would run it. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String VERSION = System.getProperty("mdpm.version");

  @TempDir static Path shared;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws Exception {
    Path archive = Path.of("target/mdpm-" + VERSION + ".tar.gz").toAbsolutePath();
    Child.start(shared, "mkdir 'my tools' && tar -xzf \"$1\" -C 'my tools'", archive)
        .outcome()
        .exits(0);
    home = shared.resolve("my tools/mdpm-" + VERSION);
  }

  @Test
  void holdsAllItsParts() throws Exception {
    assertThat(home.resolve("bin/mdpm.cmd")).content().contains("\r\n", "lib\\mdpm.jar");
    assertThat(home.resolve("completion/mdpm.bash")).content().contains("--time-limit");
    assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("picocli", "Xtext", "d3");
    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    assertThat(home.resolve("schemas/result.schema.json")).isNotEmptyFile();
    assertThat(run("mdpm --version").exits(0).out()).isEqualTo("mdpm " + VERSION + "\n");
  }

  @Test
  void theJarKeepsTheNoticesOfAllItsLibraries() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/mdpm.jar"))) {
      assertThat(Files.readString(jar.getPath("META-INF/NOTICE.txt")))
          .contains("Commons CSV", "Commons IO", "Commons Codec");
      assertThat(Files.readString(jar.getPath("META-INF/NOTICE"))).contains("Guice", "log4j");
    }
  }

  @Test
  void solvesItsExampleQuietlyOnSharedClassesAndWritesNothingIntoItself() throws Exception {
    Outcome outcome =
        run(
            """
            find "$1" | sort >before
            JAVA_OPTS='-Xmx128m -XX:+UseSerialGC -Xlog:class+load:file=classes' \\
              mdpm solve "$1/examples/repair-shop.mdpm" && find "$1" | sort | cmp - before
            """);
    assertThat(outcome.exits(0).out()).contains("181.98", "182.63");
    assertThat(outcome.err()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("classes")))
        .filteredOn(line -> line.contains("org.mdp.dsl.ModelCompiler "))
        .singleElement()
        .asString()
        .endsWith("source: shared objects file");
  }

  @Test
  void runsWhereNoCacheCanBeWritten() throws Exception {
    assertThat(run("touch file; XDG_CACHE_HOME=$PWD/file mdpm new").exits(0).err()).isEmpty();
  }

  @Test
  void solvesAnInputWithoutLoadingXtext() throws Exception {
    Outcome.mdpm("generate", Models.PAPER, "--out", folder).exits(0);
    Outcome outcome = run("JAVA_OPTS=-Xlog:class+load:file=classes mdpm solve *.json --json");
    assertThat(outcome.exits(0).costs().get(0)).isCloseTo(181.977443, within(1e-4));
    assertThat(Files.readAllLines(folder.resolve("classes")))
        .anyMatch(line -> line.contains("org.mdp.solver.Solver "))
        .noneMatch(line -> line.contains("org.eclipse.") || line.contains("org.mdp.dsl."));
  }

  @Test
  void printsTheSameInEveryLocale() throws Exception {
    Models.write(folder, "tiny.mdpm", Models.TINY);
    Outcome outcome =
        run(
            """
            all() {
              mdpm solve 'Müller 50%.MDPM' --policy --csv 'größe.csv' | sed 's/[0-9.]* m*s\\b//'
              mdpm generate 'Müller 50%.MDPM' --out . && cat 'Müller 50%.json'
            }
            mv tiny.mdpm 'Müller 50%.MDPM'
            (export LC_ALL=C; all) >c
            (export LC_ALL=de_DE.UTF-8 JAVA_OPTS='-Duser.language=de -Dfile.encoding=Cp1252'; all) >de
            (export LC_ALL=C.UTF-8 JAVA_OPTS=-Duser.language=tr; all) >tr
            cmp c de && cmp c tr && cat c && rm Müller* größe.csv
            """);
    assertThat(outcome.exits(0).out()).contains("Müller 50%.json", "\"técnico\"", "4.00");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void noticesAClosedOutputAndStillWritesItsFiles() throws Exception {
    Models.write(folder, "tiny.mdpm", Models.TINY);
    run("mdpm solve tiny.mdpm --csv tiny.csv 1<tiny.mdpm")
        .exits(2, "standard output: error: cannot be written");
    assertThat(folder.resolve("tiny.csv")).content().hasLineCount(2);
  }

  @Test
  void aSignalKeepsTheFinishedPointsAndTheBoundsSoFar() throws Exception {
    // Value iteration would need some 1e12 iterations at the second point.
    Models.write(
        folder,
        "slow.mdpm",
        """
        model Slow
        param speed = 1
        sweep speed in [1, 1e11, 2]
        machines 3 { failure exponential(rate = 1) }
        server a { repair coxian(rates = [1, speed], continue = [0.5]) }
        cost { lostProduction 10 }
        solve full using valueIteration
        """);
    Child child =
        start(
            "exec \"$JAVA_HOME/bin/java\" -Dmdpm.terminal=true -jar \"$1/lib/mdpm.jar\""
                + " solve slow.mdpm --threads 1 --tolerance 1e-9 --json --csv slow.csv");
    Pattern boundsAtSecond = Pattern.compile("1 of 3 points  full[^\r]*gap");
    for (int i = 0;
        i < 6000 && !boundsAtSecond.matcher(Files.readString(child.err())).find();
        i++) {
      Thread.sleep(50);
    }
    child.process().destroy();
    ModelResult result = child.outcome().exits(3, "gap", "stopping").result();
    assertThat(result.results())
        .extracting(each -> each.status())
        .containsExactly(Status.OPTIMAL, Status.NOT_CONVERGED);
    Cost bounds = result.results().get(1).cost();
    // With so quick a second phase the repair is exponential, and 33 / 16 machines are missing.
    assertThat(10 * 33 / 16.0).isBetween(bounds.lowerBound(), bounds.upperBound());
    assertThat(folder.resolve("slow.csv")).content().hasLineCount(4);
  }

  @Test
  void refusesHugeFilesUnderASmallHeap() throws Exception {
    Models.write(folder, "wide.json", "[" + "{},".repeat(900_000) + "0]");
    Models.write(folder, "long.json", " ".repeat(20 << 20));
    Models.write(folder, "huge.mdpm", Models.HUGE);
    run("JAVA_OPTS=-Xmx32m mdpm solve wide.json").exits(1, "too many values");
    run("JAVA_OPTS=-Xmx32m mdpm report long.json").exits(3, "larger than the limit", "-Xmx");
    run("JAVA_OPTS=-Xmx32m mdpm solve huge.mdpm").exits(3, "states");
  }

  @Test
  void theLongestSweepRunsInASmallHeap() throws Exception {
    String sweep = "param loss = 1  sweep loss in 1..100000";
    Models.write(folder, "long.mdpm", Models.TINY.replace("12", "loss") + sweep);
    run("JAVA_OPTS=-Xmx96m mdpm solve long.mdpm --csv long.csv --html long.html").exits(0);
    try (Stream<String> rows = Files.lines(folder.resolve("long.csv"))) {
      assertThat(rows.filter(row -> row.contains(",optimal,")).count()).isEqualTo(100_000);
    }
  }

  private Outcome run(String script) throws Exception {
    return start(script).outcome();
  }

  private Child start(String script) throws IOException {
    String environment = "PATH=$1/bin:$PATH; export XDG_CACHE_HOME=\"$2\"\n";
    return Child.start(folder, environment + script, home, shared.resolve("cache"));
  }
}
