package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mdp.solver.internal.log.Logs.read;
import static org.mdp.solver.internal.log.Logs.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.log.LogOptions;

class ColumnChoiceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,hours,cost¶1,2.5,80¶2,1,95                      | hours
          machine,repair time¶28,6 hours¶30,3 hours          | repair time
          machine,x¶28,6 hours¶30,3 hours                    | x
          Auftrag;Dauer;Kosten¶4711;2,5;80¶4712;1;95         | Dauer
          Operating hours,Repair hours¶5200,2¶7300,3         | Repair hours
          Estimated hours,Actual hours¶2,3¶1,4               | Actual hours
          Cost per hour,Machine downtime¶80,2¶95,3           | Machine downtime
          Date,Time,Duration¶2024-03-04,08:00,1:30           | Duration
          Date,Down time,Time to repair code¶2024-03-04,1:30,7 | Down time
          start,end,hours¶2024-03-04 8:00,2024-03-04 9:00,1  | hours
          text,Time to complete¶hose,120¶pad,230             | Time to complete
          text,Time to restore¶hose,1:20¶pad,2:30            | Time to restore
          text,Completion time¶hose,120¶pad,230              | Completion time
          text,Amount of time¶hose,2¶pad,3                   | Amount of time
          value¶1200¶1300¶1250                               | value
          data¶0.5¶0.25                                      | data
          V1¶3¶4¶5                                           | V1
          """)
  void takesTheOneColumnThatPlausiblyHoldsDurations(String text, String column) {
    assertThat(read(text, "").summary().columns()).containsExactly(column);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          order,m,started,finished¶40211,A,2024-03-04 08:00,2024-03-04 10:30 | --start started --end finished
          x,one,two¶7,2024-03-04 08:00,2024-03-04 10:30                      | --start one --end two
          Date,Start time,End time¶2024-03-04,08:00,10:30                    | --start "Start time" --end "End time"
          Time down,Time up¶08:00,10:30                                      | --start "Time down" --end "Time up"
          start,end¶45355.25,45355.5                                         | --start start --end end
          labour hours,downtime hours¶2,3                                    | --column "labour hours" ('2')
          a,b¶2.5,3¶1,7                                                      | --column b ('3', '7')
          text,Cost¶hose,183.5¶pad,96                                        | no column holds times
          text,Betrag (EUR)¶hose,183.5¶pad,96                                | no column holds times
          text,Hour meter¶hose,5210¶pad,730                                  | no column holds times
          text,Qty¶hose,3¶pad,1                                              | no column holds times
          text,WONUM¶hose,17¶pad,9                                           | no column holds times
          text,x¶hose,40211¶pad,40219¶pin,40213                              | no column holds times
          text,x¶hose,1¶pad,2¶pin,3                                          | no column holds times
          text,x¶hose,0017¶pad,0203¶pin,0009                                 | no column holds times
          text,Date,Time¶hose,2024-03-04,08:00                               | no column holds times
          text,time¶hose,45355.3¶pad,45356.1¶pin,45390.7                     | no column holds times
          """)
  void otherwiseOffersTheCandidates(String text, String advice) {
    assertThat(refusal(text, "").reason()).contains(advice);
  }

  @Test
  void aColumnWhoseNameSaysNothingIsTakenOnlyWithAWarning() {
    RepairLog log = read("text,x¶hose,2.5¶pad,1", "");

    assertThat(log.ended()).containsExactly(2.5, 1);
    assertThat(log.notes().warnings()).singleElement().asString().contains("--column x");
    assertThat(read("text,x¶hose,2.5¶pad,1", "column: x").notes().warnings()).isEmpty();
  }

  @Test
  void adviceForAModelIsSpeltAsItsArguments() {
    assertThatThrownBy(() -> read("began,done¶08:00,09:00", LogOptions.none()))
        .hasMessageContaining("start = \"began\", end = \"done\"");
  }

  @Test
  void anOutlineListsWhatAnEditorCanOffer(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "Title\nid,crew,began,hours\n1,b,2024-03-04,2\n2,a,2024-03-05,3\n3,a,2024-03-06,1\n");

    LogOutline outline = LogOutline.of(file, null);

    assertThat(outline.sheets()).isEmpty();
    assertThat(outline.columns()).containsExactly("id", "crew", "began", "hours");
    assertThat(outline.timeColumns()).containsExactly("hours");
    assertThat(outline.dateColumns()).containsExactly("began");
    assertThat(outline.values("Crew")).containsExactly("a", "b");
  }
}
