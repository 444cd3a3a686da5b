package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mdp.solver.internal.log.Logs.leftOut;
import static org.mdp.solver.internal.log.Logs.options;
import static org.mdp.solver.internal.log.Logs.read;
import static org.mdp.solver.internal.log.Logs.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.internal.text.Mutations;
import org.mdp.solver.text.InvalidFileException;

class SelectionTest {
  private static final String LOG =
      "order,crew,line,status,hours¶W1,Own,1,closed,1¶W2,agency,1.0,closed,2¶W3,own,2,open,3¶W4,night shift,2,cancelled,4";

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          where: crew = own                      > 1 3
          where: CREW=='Night Shift'             > 4
          where: crew != own                     > 2 4
          where: crew = agency | night shift     > 2 4
          where: line = 1                        > 1 2
          where: crew = own; where: line != 1    > 3
          """)
  void keepsTheRowsThatMeetEveryCondition(String options, String hours) {
    RepairLog log = read(LOG, options);

    assertThat(log.ended())
        .containsExactly(
            Arrays.stream(hours.split(" ")).mapToDouble(Double::parseDouble).toArray());
    assertThat(leftOut(log)).isEqualTo(Map.of(Reason.FILTERED, 4 - log.summary().rowsUsed()));
  }

  @Test
  void aFilterThatMatchesNothingListsTheValues() {
    assertThat(refusal(LOG, "where: crew = onw").reason())
        .contains("'agency', 'own', 'night shift'");
    assertThat(refusal(LOG, "where: crew = agency; where: line = 2").reason())
        .contains("'agency'", "'2'");
    assertThat(read(LOG, "open: status = opne").notes().warnings())
        .singleElement()
        .asString()
        .contains("'closed', 'open'");
    assertThat(read(LOG, "where: status != canceled").notes().warnings())
        .singleElement()
        .asString()
        .contains("'cancelled'");
  }

  @Test
  void openRepairsAreKeptApart() {
    RepairLog log = read(LOG, "open: status = open; where: status != cancelled");

    assertThat(log.ended()).containsExactly(1, 2);
    assertThat(log.open()).containsExactly(3);
    assertThat(log.notes().warnings()).isEmpty();
  }

  @Test
  void columnsThatWouldChangeTheFitArePointedOut() {
    assertThat(String.join(" ", read(LOG, "").notes().all()))
        .contains(
            "--open \"status = open\"", "--where 'status != cancelled'", "--where \"crew = Own\"");
    assertThat(read("hours,status¶450,1¶460,0", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("--open \"status = 0\"");
    assertThat(read("hours,quantity¶1,40¶2,25", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("--count quantity");
    assertThat(read("m,hours¶A,1¶,2¶B,4", "where: m = A").notes().warnings())
        .singleElement()
        .asString()
        .contains("row 3");
  }

  @Test
  void aRowStandsForItsCount() {
    RepairLog log = read("hours,n¶1,2¶2,0¶4,1¶Total,3", "count: n");

    assertThat(log.ended()).containsExactly(1, 1, 4);
    assertThat(log.summary().rowsUsed()).isEqualTo(2);
    for (String count : List.of("1.5", "-1", "", "many", "1.000")) {
      assertThat(refusal("hours,n¶1,2¶2," + count, "count: n").line()).isEqualTo(3);
    }
    assertThat(refusal("hours,n¶1,2¶2,1e12", "count: n").isTooLarge()).isTrue();
  }

  @Test
  void badRowsAreSkippedAndCountedOnlyOnRequest() {
    String text = "order,hours¶W1,1¶W2,-2¶W3,soon¶W4,2,5¶W5,3";

    assertThat(refusal(text, "").reason()).contains("--skip-bad-rows");
    assertThat(read(text, "badRows: skip").ended()).containsExactly(1, 3);
    assertThat(read(text, "badRows: skip").summary().leftOut())
        .containsExactly(
            new LogSummary.LeftOut(Reason.NEGATIVE, 1, List.of(3)),
            new LogSummary.LeftOut(Reason.UNREADABLE, 2, List.of(4, 5)));
    assertThat(read("order,hours¶W1,1¶W2,-2", "where: order = W1").ended()).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "where: crew",
        "where: = own",
        "where: hours >= 3",
        "unit: metres",
        "dates: american",
        "badRows: keep",
        "end: b",
        "start: a; end: b; column: c",
        "start: a; end: b; unit: hours"
      })
  void refusesOptionsThatMeanNothing(String options) {
    assertThatThrownBy(() -> options(options).check()).isInstanceOf(InvalidInputException.class);
  }

  @Property(seed = "13", tries = 1500)
  void aDamagedExportGivesTimesOrAMessage(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "\"",
            "\\\"",
            ";",
            "\n",
            "-",
            ":",
            ".",
            "/",
            "0",
            "99999999999",
            "e99",
            " PM",
            "Z",
            "+02",
            "Mar",
            "Total",
            "open",
            "h",
            "é",
            "NA");
    String log =
        """
        04.03.2024 List
        id;crew;status;start;end;n;work;unit
        W1;own;done;13/03/24 22:00;14/03/24 2:00;2;1,5;H
        W2;own;open;14/03/24 8:00;;1;2h 30m;
        W3;hired;done;45366.5;Mar 15, 2024 1:00 PM;1;30;MIN
        Total;;;;;4;4,5;H
        """;
    List<String> choices =
        List.of(
            "",
            "column: work; count: n",
            "start: start; end: end; open: status = open",
            "start: start; column: work; where: crew != hired; badRows: skip");
    try {
      RepairLog read = read(Mutations.of(log, pieces, seed), choices.get(Math.floorMod(seed, 4)));
      assertThat(Arrays.stream(read.ended())).allMatch(time -> time >= 0 && Double.isFinite(time));
      assertThat(read.summary().rowsUsed()).isPositive();
    } catch (InvalidFileException refused) {
      assertThat(refused.reason()).doesNotContain("\n", "Exception");
    }
  }
}
