package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.solver.internal.log.Logs.leftOut;
import static org.mdp.solver.internal.log.Logs.options;
import static org.mdp.solver.internal.log.Logs.read;
import static org.mdp.solver.internal.log.Logs.refusal;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.text.InvalidFileException;

class DatesTest {
  private static final String PAIR = "start: a; end: b";

  /** Each repair begins on 14 March 2024 at 22:00 and takes four and a half hours. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-14 22:00                   | 2024-03-15 02:30
          2024-03-14T22:00:00.000Z           | 2024-03-15T02:30:00.000Z
          2024-03-14T23:00:00+01:00          | 2024-03-15T04:30:00+02:00
          2024-03-14 17:00:00 -0500          | 2024-03-15 02:30:00 UTC
          2024-03-14 17:00:00-05             | 2024-03-14 22:30:00-04
          2024-03-14 17:00 EST               | 2024-03-14 22:30 EDT
          2024-03-14T23:00+01:00[Europe/Rome]| 2024-03-15T03:30+01:00[Europe/Rome]
          2024/3/14 22:00                    | 2024/3/15 2:30
          14.03.2024 22:00                   | 15.03.2024 02:30
          14.3.24 22:00 Uhr                  | 15.3.24 2:30 Uhr
          14.3.2024 22.00                    | 15.3.2024 2.30
          14. 3. 2024 22:00                  | 15. 3. 2024 2:30
          14/03/2024 22h00                   | 15/03/2024 02h30
          14/03/24 22:00                     | 15/03/24 02:30
          14-03-2024 22:00:00                | 15-03-2024 02:30:00
          3/14/2024 10:00 PM                 | 3/15/2024 2:30 AM
          3/14/24, 10:00:00 p.m.             | 3/15/24, 2:30:00 a.m.
          3/14/2024 10pm                     | 3/15/2024 2:30am
          14-Mar-2024 22:00                  | 15-Mar-2024 02:30
          14-MAR-24 10.00.00.000000 PM       | 15-MAR-24 02.30.00.000000 AM
          14MAR2024:22:00:00                 | 15MAR2024:02:30:00
          Mar 14, 2024 10:00 PM              | Mar 15, 2024 2:30 AM
          Thursday, March 14th 2024 at 22:00 | Friday, March 15th 2024 at 02:30
          Thu Mar 14 22:00:00 UTC 2024       | Fri Mar 15 02:30:00 UTC 2024
          Thu, 14 Mar 2024 22:00:00 GMT      | Fri, 15 Mar 2024 02:30:00 GMT
          Thu 14/03/2024 22:00               | Fri 15/03/2024 02:30
          14. März 2024 22:00                | 15. März 2024 02:30
          14 de marzo de 2024 22:00          | 15 de marzo de 2024 2:30
          22:00 14/03/2024                   | 02:30 15/03/2024
          2024年3月14日 22:00                | 2024年3月15日 2:30
          20240314T220000                    | 20240315T023000
          20240314220000                     | 20240315023000
          2024-03-14-22.00.00                | 2024-03-15-02.30.00
          45365.9166666667                   | 45366.1041666667
          45365,9166666667                   | 45366,1041666667
          1710453600                         | 1710469800
          1710453600000                      | 1710469800000
          2024-03-14 22:00                   | 02:30
          22:00                              | 2024-03-15 02:30
          """)
  void readsEachSpelling(String start, String end) {
    RepairLog log = read("a\tb¶" + (start + "\t" + end + "¶").repeat(2), PAIR);

    assertThat(log.ended()).containsExactly(4.5, 4.5);
    assertThat(log.summary().period().from()).isEqualTo("2024-03-14T22:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          22:00               | 02:30               | 4.5
          11:30 PM            | 12:15 AM            | 0.75
          12:00 PM            | 1:00 PM             | 1
          20:00               | 24:00               | 4
          2200                | 230                 | 4.5
          220000              | 023000              | 4.5
          22h00               | 2h30                | 4.5
          0.25                | 0.5                 | 6
          1899-12-30 22:00:00 | 1899-12-30 02:30:00 | 4.5
          """)
  void readsTimesOfDayPastMidnight(String start, String end, double hours) {
    RepairLog log = read("a\tb¶" + start + "\t" + end, PAIR);

    assertThat(log.ended()).containsExactly(hours);
    assertThat(log.summary().period()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Start date,Start time,End date,End time | start: Start time; end: End time
          Start date,Start time,End date,End time | start: Start date; end: End date
          d1,t1,d2,t2                             | start: d1 + t1; end: t2 + d2
          Date,Time,Date,Time                     | start: 2; end: 4
          Startdatum,Startzeit,Enddatum,Endzeit   | start: Startzeit; end: Endzeit
          """)
  void joinsADateAndItsTimeSoThatNoDayIsLost(String header, String options) {
    assertThat(
            read(
                    header + "¶2024-03-04,08:00,2024-03-06,09:00¶2024-03-07,08:00,2024-03-07,08:30",
                    options)
                .ended())
        .containsExactly(49, 0.5);
  }

  @Test
  void oneRowSettlesDayAgainstMonthForAll() {
    String doubtful = "a,b¶03/04/2024 22:00,04/04/2024 02:00¶";

    assertThat(read(doubtful + "13/04/2024 08:00,13/04/2024 09:00", PAIR).ended())
        .containsExactly(4, 1);
    assertThat(read(doubtful + "04/13/2024 08:00,04/13/2024 09:00", PAIR).ended())
        .containsExactly(30 * 24 + 4, 1);
    assertThat(read(doubtful.replace('/', '.'), PAIR).ended()).containsExactly(4);
    assertThat(read("a,b¶12/01/2024 08:00,01/02/2024 08:00", PAIR).ended())
        .containsExactly(20 * 24);
  }

  @Test
  void anOrderThatMattersAndIsNotShownMustBeStated() {
    String text = "a,b¶01/04/2024 08:00,01/04/2024 09:00¶03/04/2024 22:00,04/04/2024 02:00";

    assertThat(refusal(text, PAIR).line()).isEqualTo(3);
    assertThat(refusal(text, PAIR).reason()).contains("--dates day-first", "--dates month-first");
    assertThat(read(text, PAIR + "; dates: day first").ended()).containsExactly(1, 4);
    assertThat(read(text, PAIR + "; dates: month-first").ended()).containsExactly(1, 724);
  }

  @Test
  void anOrderThatLeavesTheTimesAloneOnlyWithholdsTheFailureRate() {
    RepairLog log =
        read("a,b¶01/04/2024 08:00,01/04/2024 09:00¶03/04/2024 08:00,03/04/2024 10:00", PAIR);

    assertThat(log.ended()).containsExactly(1, 2);
    assertThat(log.summary().period()).isNull();
  }

  @Test
  void aShortYearInFrontIsNotTakenForADay() {
    String text = "a,b¶24-03-04 22:00,24-03-05 02:00¶24-03-20 08:00,24-03-20 09:00";

    assertThat(refusal(text, PAIR).reason()).contains("--dates year-first");
    assertThat(read(text, PAIR + "; dates: year-first").ended()).containsExactly(4, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          13/04/2024 08:00,13/04/2024 09:00¶04/14/2024 08:00,04/14/2024 09:00 | in one way
          2024-03-04 08:00,2024-03-04 09:00¶2024-03-05 08:00,2024-03-05 07:00 | before the repair's start
          2024-03-04 08:00,2024-03-04 09:00¶2024-02-30 08:00,2024-03-05 07:00 | is not a date
          2024-03-04 08:00,2024-03-04 09:00¶2024-03-05 08:00,2024-03-05 25:00 | is not a date
          2024-03-04 08:00,2024-03-04 09:00¶2024-03-05 08:00,tomorrow         | is not a date
          2024-03-04 08:00,2024-03-04 09:00¶2024-03-05 08:00,2024-03-05 9:00Z | time zone
          """)
  void namesTheRowOfAFault(String rows, String reason) {
    InvalidFileException fault = refusal("a,b¶" + rows, PAIR);

    assertThat(fault.line()).isEqualTo(3);
    assertThat(fault.reason()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NULL",
        "0000-00-00 00:00:00",
        "9999-12-31",
        "1900-01-01 00:00:00",
        "00.00.0000"
      })
  void aRepairWithNoEndIsLeftOutWithAWarningOrIsOpenUntilTheLastDate(String noEnd) {
    String text = "a,b¶2024-03-04 08:00," + noEnd + "¶2024-03-05 08:00,2024-03-05 10:00";

    assertThat(leftOut(read(text, PAIR))).isEqualTo(Map.of(Reason.NO_END, 1));
    assertThat(read(text, PAIR).notes().warnings())
        .singleElement()
        .asString()
        .contains("--open \"b =\"");
    assertThat(read(text, PAIR + "; open: b =").open()).containsExactly(26);
    assertThat(read(text, PAIR + "; open: b =").ended()).containsExactly(2);
  }

  @Test
  void warnsOfSwappedTimesOfDayAndOfRepeatedRows() {
    String row = "2024-03-04 08:00,2024-03-04 09:00¶";

    assertThat(read("a,b¶22:00,02:00¶10:30,08:00", PAIR).notes().warnings())
        .singleElement()
        .asString()
        .contains("row 3");
    assertThat(read("a,b¶" + row + row, PAIR).notes().warnings())
        .singleElement()
        .asString()
        .contains("row 3");
  }

  @Test
  void countsTheFailuresOverTheSpanOfTheLog() {
    LogSummary.Period period =
        read(
                "a,b¶2024-03-01 00:00,2024-03-01 04:00¶2024-03-02 00:00,¶2024-03-04 22:00,2024-03-05 04:00",
                PAIR)
            .summary()
            .period();

    assertThat(period)
        .isEqualTo(new LogSummary.Period("2024-03-01T00:00", "2024-03-05T04:00", 100, 3, 10));
    assertThat(period.failureRate()).isEqualTo(0.03);
    assertThat(period.meanTimeToFailure(4)).isEqualTo(130);
    assertThat(read("a,hours¶2024-03-01,4¶2024-03-03,2", "start: a").summary().period().length())
        .isEqualTo(48);
  }

  @Test
  void timesThatIncludeAQueueAreToldFromThoseThatDoNot() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("a,b,c¶");
    LocalDateTime failed = LocalDateTime.of(2024, 1, 1, 0, 0);
    LocalDateTime free = failed;
    for (int i = 0; i < 300; i++) {
      failed = failed.plusMinutes((long) (-300 * Math.log(random.nextDouble())));
      LocalDateTime began = failed.isAfter(free) ? failed : free;
      free = began.plusMinutes(100 + random.nextInt(200));
      text.append(failed + "," + began + "," + free + "¶");
    }

    assertThat(read(text.toString(), "start: a; end: c").notes().warnings())
        .singleElement()
        .asString()
        .contains("waiting");
    assertThat(read(text.toString(), "start: b; end: c").notes().warnings()).isEmpty();
  }
}
