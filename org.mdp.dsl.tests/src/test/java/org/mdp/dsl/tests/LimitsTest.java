package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.SolverInput;

/** Past a limit comes one clear refusal; up to it, no stack overflows. */
class LimitsTest {
  private static final int FAR = 20_000;

  static Stream<Arguments> excesses() {
    return Stream.of(
        Arguments.of("nested", "param x = " + "(".repeat(FAR)),
        Arguments.of("nested", "param x = " + "abs([".repeat(FAR)),
        Arguments.of("nested", "param x = " + "-".repeat(FAR) + "1"),
        Arguments.of("nested", "param x = " + "2 ^ ".repeat(FAR) + "1"),
        Arguments.of("nested", "param x = " + "-a.off ^ /* */ abs(1) ^ ".repeat(1_000) + "1"),
        Arguments.of("nested", "param x = " + "not ".repeat(FAR) + "true"),
        Arguments.of("nested", "param x = " + ("not ".repeat(150) + "1 < (").repeat(150)),
        Arguments.of(
            "nested", "observation o { broken" + " + 1".repeat(FAR) + " } solve s observing o"),
        Arguments.of("10,000 entries", "param x = [" + "1, ".repeat(FAR) + "1]"),
        Arguments.of("50,000 words", "solve a ".repeat(2 * FAR)),
        Arguments.of("1,000,000 bytes", " ".repeat(ModelLimits.FILE_SIZE)),
        Arguments.of("nested", "down when " + "not ".repeat(FAR) + "true"),
        Arguments.of("nested", "cost { extra 1 when " + "(".repeat(FAR)),
        Arguments.of("nested", "cost { extra broken" + " + 1".repeat(FAR) + " }"),
        Arguments.of("64 servers", each(64, "server s@ { repair exponential(rate = 1) }")),
        Arguments.of("so many params", each(100, "param p@ = 1") + "sweep p1 in 1..90000"),
        Arguments.of(
            "200 entries",
            "server b { repair coxian(continue = [], rates = [" + "1, ".repeat(200) + "1]) }"));
  }

  @ParameterizedTest(name = "[{index}] {0}")
  @MethodSource("excesses")
  void anExcessIsRefused(String message, String excess) {
    assertThat(Models.compile(Models.SMALL + excess).diagnostics())
        .filteredOn(found -> found.severity() == Diagnostic.Severity.ERROR)
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.code()).isEqualTo("limit-exceeded");
              assertThat(found.message()).contains(message);
            });
  }

  @Test
  void aLongSweepOfAServerWithManyPhasesIsNoExcess() {
    String sweep =
        "param x = 1 sweep x in 1..6000 server b { repair erlang(phases = 200, rate = x) }";

    assertThat(Models.compile(Models.SMALL + sweep).diagnostics())
        .noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }

  @Test
  void classesHaveALimit() {
    String machines = "machines c@[1] { failure exponential(rate = 1) }";

    assertThat(Models.compile(each(Limits.CLASSES, machines)).diagnostics()).isEmpty();
    assertThat(Models.compile(each(Limits.CLASSES + 1, machines)).diagnostics())
        .map(found -> found.code() + " " + found.line())
        .containsExactly("limit-exceeded " + (Limits.CLASSES + 1));
  }

  @Test
  void theDeepestExpressionCompilesAndFormats() {
    String text = Models.SMALL + "param x = " + "-abs(".repeat(200) + "1" + ")".repeat(200) + "\n";

    assertThat(Models.input(text).parameters()).containsEntry("x", -1.0);
    assertThat(ModelFormatter.format(text)).contains(text);
  }

  @Test
  void longSumsAndChainsOfParamsAreNotDeep() {
    String chain =
        IntStream.range(0, 5_000)
            .mapToObj(i -> "param p" + i + " = p" + (i + 1) + " + 1\n")
            .collect(Collectors.joining());

    SolverInput input =
        Models.input(Models.SMALL + chain + "param p5000 = 0" + " + 1".repeat(5_000));

    assertThat(input.parameters()).containsEntry("p0", 10_000.0);
  }

  @Test
  void aServerThatNoSweepChangesCountsOnce() {
    String server = "server b { repair erlang(phases = 200, rate = 1) } ";

    assertThat(
            Models.compile(
                    Models.SMALL + server + "param x = 1 cost { fixed x } sweep x in 1..6000")
                .diagnostics())
        .isEmpty();
  }

  @Test
  void errorsAreKeptBeforeWarnings() {
    String text = Models.SMALL + each(300, "param p@ = 1") + "cost { fixed -1 }";

    assertThat(Models.compile(text).diagnostics())
        .hasSize(100)
        .last()
        .extracting(Diagnostic::code)
        .isEqualTo("negative-cost");
  }

  @Test
  void aLargeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("large.mdpm"), new byte[ModelLimits.FILE_SIZE + 1]);

    assertThat(ModelCompiler.compile(file, Map.of()).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("limit-exceeded");
  }

  private static String each(int count, String declaration) {
    return IntStream.range(0, count)
        .mapToObj(i -> declaration.replace("@", "" + i) + "\n")
        .collect(Collectors.joining());
  }
}
