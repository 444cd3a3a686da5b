package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.Diagnostic;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;

/** Blocks, their entries and the ranges of their numbers. */
class BlocksTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          spares spareCount | «spare» spareCount | unknown-entry | did you mean 'spares'?
          repair erlang | «Repair» erlang | unknown-entry | did you mean 'repair'?
          repairing 100 | «wage» 100 | unknown-entry | repairing, activation and active
          repairing 100 | «waiting» 100 | unknown-entry | outside the servers
          spares spareCount | spares spareCount cost { «fixed» 1 } | unknown-entry | outside the servers
          repairing 100 | repairing 1 «repairing» 2 | duplicate-entry | already given
          solve full | «cost» { fixed 1 } | duplicate-block | merge
          solve full | «model» Other | duplicate-block | already has a name
          solve full | «machines» 1 { failure exponential(rate = 1) } | duplicate-block | one line
          solve full | server «third» { } | missing-entry | needs a repair time
          """)
  void entriesAndBlocks(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          machines 8 | machines «8.5» | not-whole | whole number, not 8.5
          machines 8 | machines «0» | out-of-range | from 1 to 10000000
          machines 8 | machines «1e12» | out-of-range | from 1 to 10000000
          spares spareCount | spares «spareCount - 5» | out-of-range | 'spareCount - 5' is -1
          solve full | server crew[«0»] { repair exponential(rate = 1) } | out-of-range | from 1 to 1000
          solve full | server crew[«999»] { repair exponential(rate = 1) } | out-of-range | members together
          repairing 100 | repairing «-100» | negative-cost | 0 or more, not -100
          repairing 100 | repairing «1e60» | out-of-range | 1e50
          = 0.3 | = «1 / 0» | not-finite | division by 0
          = 0.3 | = 1 + «sqrt(-1)» | not-finite | not a finite number
          = 0.3 | = «1e999» | not-finite | too large
          """)
  void numbersOutOfRange(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          exponential(rate = lambda) | «exponential(mean = lambda)» | overloaded | together repair 6
          """)
  void shopsThatLookWrong(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @Test
  void aModelNeedsMachinesButNoServer() {
    assertThat(Models.input("machines 1 { failure exponential(rate = 1) }").shop().servers())
        .isEmpty();
    Marked.of("model «M» server a { repair exponential(rate = 1) }")
        .hasOnly("missing-machines", "add a block");
  }

  @Test
  void aHopelessSizeIsAWarning() {
    Marked.of(
            "«machines» 100 { failure exponential(rate = 0.01) } server crew[50] { repair erlang(phases = 30, rate = 9) }")
        .hasOnly("huge-model", "fewer phases");
  }

  @Test
  void whatIsLeftOutIsZeroAndTheTaskIsSolveFull() {
    SolverInput input = Models.input(Models.SMALL);

    assertThat(input.shop().spares()).isZero();
    assertThat(input.shop().costs()).isEqualTo(new ShopCosts(0, 0, 0));
    assertThat(input.shop().servers().get(0).costs()).isEqualTo(new ServerCosts(0, 0, 0));
    assertThat(input.tasks()).containsExactly(Task.full("full"));
  }

  @Test
  void declarationsComeInAnyOrder() {
    List<String> paragraphs = new ArrayList<>(Arrays.asList(Models.PAPER.split("\n\n", -1)));
    Collections.rotate(paragraphs, 3);

    assertThat(Models.input(String.join("\n", paragraphs))).isEqualTo(Models.input(Models.PAPER));
  }

  @Test
  void aCountMayCarryRoundingError() {
    assertThat(
            Models.input(Models.paperWith("machines 8", "machines (0.1 + 0.2) * 10"))
                .shop()
                .machines())
        .isEqualTo(3);
  }

  @Test
  void aGroupOfOneIsAGroup() {
    assertThat(
            Models.input(Models.SMALL.replace("server a", "server a[1]"))
                .shop()
                .servers()
                .get(0)
                .group())
        .isTrue();
  }

  @Test
  void errorsOfFormAndOfValueComeTogether() {
    String text =
        Models.PAPER
            .replace("spares spareCount", "spares spareCuont")
            .replace("rate = 8", "rate = -8");

    assertThat(Models.compile(text).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("unknown-name", "not-positive");
  }
}
