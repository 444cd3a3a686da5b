package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.LogSummary.LeftOut;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

class TextFormsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hours\n1.5\n0\n1234\n",
        "hours\r1,5\r0\r1234",
        "Hours \r\n\r\n1,5\r\n  \r\n0,0\r\n1234,0\r\n",
        "unit;hours\nA, left;1,5\nB;0\nC;1.234\n;\n;\n",
        "unit\thours\nA\t1,5\nB\t0\nC\t1\u00A0234,0\n",
        "unit,hours\n\"A;\nB\",\"1.5\"\nB; C, 0\nC; D,\"1,234\"\n",
        "Repairs, plant north\n\nunit;hours\nA;1,5\nB;0\nC;1234\n",
        "Repairs\nhours\n1.5\n0\n1234\n",
        "Report,Repairs,\nRows,3,\n,,\nunit,hours,note\nA,1.5,\nB,0,x\nC,1234,\n",
        "sep=|\nunit|hours\nA|1.5\nB|0\nC|1234\n",
        "unit,hours\n,h\nA,1.5\nB,0\nC,1234\nTotal,1235.5\n",
        "unit,hours\n,-\nA,1.5\nB,0\nC,1234\n",
        "unit,hours\nA,1:30\nB,0:00:00\nopen,\nunit,hours\nC,1234:00\n",
        "what,hours\n\"Dryer \\\"A\\\", left\",1.5\n\"pipe 2\\\"\",0\n\"2\\\", bent\",1234\n",
        "path,hours\n\"C:\\logs\\\",1.5\n\"a\\\"\"b\",0\nc,1234\n",
        "| unit | hours |\n|---|--:|\n| A | 1.5 |\n| B | 0 |\n| C | 1234 |\n",
        "+---+-------+\n| a | hours |\n+---+-------+\n| A | 1.5 |\n| B | 0 |\n| C | 1234 |\n+---+-------+\n3 rows in set\n",
        "04.03.2024  List  1\n-----\n|No.|hours|\n|-----|\n|17|1,50|\n04.03.2024  List  2\n|No.|hours|\n|19|0,00|\n|23|1.234,00|\n|* |1.235,50|\n",
        "2024-03-04;Repairs\nunit;note;hours\nA;x, 1, 2;1,5\nB;y, 3, 4;0\nC;z, 5, 6;1234\n",
        "unit,hours\nA,=\"1.5\"\nB,0\nC,1234\n",
        "```csv\nhours\n１.５\n# checked\n0e0\n1.234E+03\n```\n"
      })
  void readsTheSameTimesFromEachFormWithOrWithoutTheName(String text) {
    assertThat(read(text, "hours").ended()).containsExactly(1.5, 0, 1234);
    assertThat(read(text, null).ended()).containsExactly(1.5, 0, 1234);
  }

  @Test
  void needsNoHeader() {
    assertThat(read("1.5\n2\n", null).ended()).containsExactly(1.5, 2);
    assertThat(read("1,5\n2\n", null).ended()).containsExactly(1.5, 2);
    assertThat(read("Repairs\nA,1.5\nB,2\n", null).ended()).containsExactly(1.5, 2);
    assertThat(read("7,1.5\n8,2\n", "2").ended()).containsExactly(1.5, 2);
  }

  @Test
  void pointsOutAHeaderThatCouldBeAMistypedTime() {
    assertThat(read("ca. 2\n3\n", null).notes().all())
        .singleElement()
        .asString()
        .contains("'ca. 2' in row 1", "header");
    assertThat(read("V1\n3\n", "v1").notes().all()).isEmpty();
  }

  @Test
  void keepsTwoColumnsOfWholeNumbersApart() {
    assertThat(read("hours,unit\n3,7\n5,7\n", "hours").ended()).containsExactly(3, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void findsAnAccentedColumnInAnyEncoding(Charset charset, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "nº;duração\n1;2,5\n", charset);

    assertThat(RepairLog.read(file, Logs.options("column: Duração")).ended()).containsExactly(2.5);
  }

  @Test
  void countsWhatItLeftOutByReason() {
    assertThat(read("Log\nunit,hours\nA,1:30\nB,\nC,2\nSum,3.5\n", null).summary().leftOut())
        .containsExactly(
            new LeftOut(Reason.TEXT, 1, List.of(1)),
            new LeftOut(Reason.SUMMARY, 1, List.of(6)),
            new LeftOut(Reason.NO_TIME, 1, List.of(4)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hours/1/-2               |       | 3 | '-2' in row 3 is negative
          hours/1//two/3           |       | 4 | 'two' in row 4 is not a number
          hours/Inf/3              |       | 2 | is not a number
          a,t/x,open/y,3           |       | 2 | is not a number
          time/about 2/3           |       | 2 | is not a number
          hours/open/3             |       | 2 | is not a number
          1/2//soon/3              |       | 4 | is not a number
          1.2x/2/3                 |       | 1 | '1.2x' in row 1 is not a number
          .5x/2/3                  |       | 1 | is not a number
          ~2/2/3                   |       | 1 | is not a number
          O.5/2/3                  |       | 1 | is not a number
          A,<1/B,2/C,3             |       | 1 | is not a number
          hours/1:75               |       | 2 | is not a number
          hours/1/1e999            |       | 3 | out of range
          hours/980/1,234          |       | 3 | write 1,2340 if these are decimals, or 1234
          a;hours/x;1.5/y;2,5      |       | 3 | another decimal mark than '1.5' in row 2
          id,hours/1,2/2,3,5       | hours | 3 | has 3 cells, but the table has 2
          a,b/1,2.5                |       | 1 | or column = "b" ('2.5')
          1,5/2,5                  |       | 1 | If these are decimal commas
          id,hours/1,2.5           | time  | 1 | the columns are 'id', 'hours'
          t,t/1,2                  | t     | 1 | several columns are named 't'
          1.5/2                    | hours | 1 | the file has no header
          a,hours/x,1/"y,2/z,3     |       | 3 | a quote that is not closed
          <html><table>            |       | 0 | is HTML or XML
          hours                    |       | 0 | no times were found
          """)
  void namesTheRowOfAFault(String rows, String column, int line, String reason) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'), column))
        .isInstanceOfSatisfying(
            InvalidFileException.class, fault -> assertThat(fault.line()).isEqualTo(line))
        .hasMessageContaining(reason);
  }

  @Test
  void refusesTooManyRowsAndEndlessOnes() {
    for (String text : new String[] {"1\n".repeat(1_001_000), "1\n\"" + "x".repeat(300_000)}) {
      assertThatThrownBy(() -> read(text, null))
          .isInstanceOfSatisfying(
              InvalidFileException.class, fault -> assertThat(fault.isTooLarge()).isTrue());
    }
  }

  private static RepairLog read(String text, String column) {
    return Logs.read(text, LogOptions.none().with(LogOption.COLUMN, column));
  }
}
