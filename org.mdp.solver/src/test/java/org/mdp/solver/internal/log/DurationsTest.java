package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.internal.log.Logs.leftOut;
import static org.mdp.solver.internal.log.Logs.options;
import static org.mdp.solver.internal.log.Logs.read;
import static org.mdp.solver.internal.log.Logs.refusal;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

class DurationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6 hours                      | 6
          6h                           | 6
          1,5 Std.                     | 1.5
          90 MIN                       | 1.5
          1 hour(s)                    | 1
          5400s                        | 1.5
          2 days                       | 48
          1 week                       | 168
          2h 30m                       | 2.5
          2h30                         | 2.5
          2h30m36s                     | 2.51
          1d 4h                        | 28
          1 hour and 30 minutes        | 1.5
          1 day, 2 hours, 15 minutes   | 26.25
          2 Stunden 15 Minuten         | 2.25
          1 days 04:00:00              | 28
          0 days 00:30:00.000000000    | 0.5
          1 day, 4:00:00               | 28
          1.04:00:00                   | 28
          1:04:00:00                   | 28
          +01 04:00:00.000000          | 28
          PT2H30M                      | 2.5
          P1DT4H                       | 28
          28:00                        | 28
          2:30 h                       | 2.5
          2:30 min                     | 0.041666666666666664
          """)
  void readsACellThatCarriesItsUnit(String cell, double hours) {
    RepairLog log = read("order\trepair¶A\t" + cell + "¶B\t1 h", "");

    assertThat(log.ended()).containsExactly(new double[] {hours, 1}, within(1e-12));
    assertThat(log.summary().unit()).isEqualTo("hours");
    assertThat(log.notes().warnings()).noneMatch(warning -> warning.contains("repair'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Downtime (min)¶90¶30                                    |
          id,duration_minutes¶A,90¶B,30                           |
          id,RepairMins¶A,90¶B,30                                 |
          id;Dauer [s]¶A;5400¶B;1800                              |
          id;Ausfallminuten¶A;90¶B;30                             |
          id,Duration in days¶A,0.0625¶B,0.020833333333333332     |
          id,duration¶Units,mins¶A,90¶B,30                        |
          id,time (mm:ss)¶A,90:00¶B,30:00                         |
          id,time (min)¶A,90:00¶B,30:00                           |
          id,time (hh:mm)¶A,1:30¶B,0:30                           |
          id,min duration¶A,1.5¶B,0.5                             |
          id,time,unit¶A,1.5,H¶B,30,MIN                           |
          id,UoM,time¶A,hours,1.5¶B,minutes,30                    |
          id,time,DurationUnit,x¶A,90,m,a¶B,0.5,h,b               |
          id,time,priority¶A,1.5,M¶B,0.5,H                        |
          id,time,shift¶A,1.5,D¶B,0.5,D                           |
          Planned;Un.;Actual;Un.¶9;H;90;MIN¶9;MIN;0,5;H           | column: Actual
          Planned;Unit;Actual¶9;MIN;90¶9;H;0,5                     | column: Actual
          id,time¶A,90¶B,30                                       | unit: minutes
          id,time¶A,1.5 h¶B,30                                    | unit: min
          id,time,unit¶A,1.5,h¶B,30,                              | unit: minutes
          id,time (h)¶A,90 min¶B,0.5                              |
          """)
  void findsTheUnitOfPlainNumbers(String text, String options) {
    assertThat(read(text, options).ended()).containsExactly(new double[] {1.5, 0.5}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time¶2 h¶30                     | 3 | has no unit
          a,time,unit¶x,2,h¶y,30,¶z,1,h   | 3 | has no unit
          a,time,unit¶x,2,h¶y,3,EA¶z,1,h  | 3 | is not a unit
          time¶2 h¶30 m 2 h               | 3 | is not a number
          time¶2 h¶3 bolts                | 3 | is not a number
          time¶2 h¶-1 days +23:00:00      | 3 | is negative
          time¶2 h¶2024-03-04 08:00¶1 h   | 3 | is a date
          """)
  void refusesWhatItCannotConvert(String text, int line, String reason) {
    InvalidFileException fault = refusal(text, "");

    assertThat(fault.line()).isEqualTo(line);
    assertThat(fault.reason()).contains(reason);
  }

  @Test
  void convertsToTheUnitAskedForButLeavesNumbersOfNoUnit() {
    LogOptions days = LogOptions.none().convertingTo(TimeUnit.DAYS);

    assertThat(read("hours¶12¶36", days).ended()).containsExactly(0.5, 1.5);
    assertThat(read("time¶12¶36", days).ended()).containsExactly(12, 36);
    assertThat(read("time¶12¶36", days).summary().unit()).isNull();
  }

  @Test
  void withNoUnitAskedForPlainNumbersStayAsTheFirstReleaseReadThem() {
    RepairLog minutes = read("minutes¶90¶30", LogOptions.none());

    assertThat(minutes.ended()).containsExactly(90, 30);
    assertThat(minutes.summary().unit()).isEqualTo("minutes");
    assertThat(minutes.notes().warnings()).hasSize(1);
    assertThat(read("time,unit¶90,min¶30,min", LogOptions.none()).ended()).containsExactly(90, 30);
    assertThat(read("time,unit¶90,min¶1,h", LogOptions.none()).ended()).containsExactly(1.5, 1);
    assertThat(read("minutes¶90¶30", LogOptions.none().with(LogOption.UNIT, "minutes")).ended())
        .containsExactly(1.5, 0.5);
  }

  @Test
  void theStartAndTheEndGiveAwayAUnitThatIsNotNamed() {
    String text =
        "start,end,down¶2024-03-04 08:00,2024-03-04 09:30,90¶2024-03-05 08:00,2024-03-05 08:30,30";

    assertThat(read(text, "column: down").notes().warnings())
        .singleElement()
        .asString()
        .contains("--unit minutes");
    assertThat(read(text, "column: down; unit: minutes").notes().warnings()).isEmpty();
  }

  @Test
  void warnsOfMinutesThatStandApartFromTheirHours() {
    assertThat(read("hours,minutes¶2,30¶1,0", "column: hours").notes().warnings())
        .singleElement()
        .asString()
        .contains("'minutes'");
    assertThat(read("hours,minutes¶2.5,150¶1,60", "column: hours").notes().warnings()).isEmpty();
  }

  @Test
  void wordsForNothingAreEmptyCells() {
    RepairLog log = read("a,hours¶A,NA¶B,n/a¶C,1¶D,NaN¶E,null¶F,#N/A¶G,\\N¶H,-¶I,2", "");

    assertThat(log.ended()).containsExactly(1, 2);
    assertThat(leftOut(log)).isEqualTo(Map.of(Reason.NO_TIME, 7));
  }

  @Test
  void aTimeThatDominatesTheMeanIsNamedWithItsRow() {
    assertThat(read("hours¶2¶3¶9999¶1¶4", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("row 4");
    assertThat(read("hours¶2¶9999¶3¶9999¶1¶4¶2", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("rows 3, 5");
    assertThat(read("hours¶2.5¶1¶28¶0.5¶7", "").notes().warnings()).isEmpty();
  }
}
