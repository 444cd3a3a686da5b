package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.text.InvalidFileException;

class TimeLogTest {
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
        "```csv\nhours\n１.５\n# checked\n0e0\n1.234E+03\n```\n"
      })
  void readsTheSameTimesFromEachFormWithOrWithoutTheName(String text) throws IOException {
    assertThat(read(text, "hours").times()).containsExactly(1.5, 0, 1234);
    assertThat(read(text, null).times()).containsExactly(1.5, 0, 1234);
  }

  @Test
  void needsNoHeader() throws IOException {
    assertThat(read("1.5\n2\n", null).times()).containsExactly(1.5, 2);
    assertThat(read("1,5\n2\n", null).times()).containsExactly(1.5, 2);
    assertThat(read("Repairs\nA,1.5\nB,2\n", null).times()).containsExactly(1.5, 2);
    assertThat(read("7,1.5\n8,2\n", "2").times()).containsExactly(1.5, 2);
  }

  @Test
  void pointsOutAHeaderThatCouldBeAMistypedTime() throws IOException {
    assertThat(read("ca. 2\n3\n", null).notes())
        .containsExactly("'ca. 2' in row 1 is read as the header. If it is a time, correct it.");
    assertThat(read("V1\n3\n", "v1").notes()).isEmpty();
  }

  @Test
  void keepsTwoColumnsOfWholeNumbersApart() throws IOException {
    assertThat(read("hours,unit\n3,7\n5,7\n", "hours").times()).containsExactly(3, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void findsAnAccentedColumnInAnyEncoding(Charset charset, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "nº;duração\n1;2,5\n", charset);

    assertThat(TimeLog.read(file, "Duração").times()).containsExactly(2.5);
  }

  @Test
  void saysWhatItLeftOutAndHowItReadTheRest() throws IOException {
    assertThat(read("Log\nunit,hours\nA,1:30\nB,\nC,2\nSum,3.5\n", null).notes())
        .containsExactly(
            "Left out as a title: row 1.",
            "Left out for having no time: row 4.",
            "Left out as a total or an average: row 6.",
            "Durations such as '1:30' in row 3 are read as hours and minutes, so the fit is in"
                + " hours; plain numbers are taken as hours too.");
    assertThat(read("1\n1\n2\n3\n5\n12\n", null).notes().get(0)).startsWith("Row 6 is the sum");
    assertThat(read("kind,hours\ntotal,4\npartial,1\n", null).times()).containsExactly(4, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hours/1/-2               |       | 3 | '-2' in row 3 is negative
          hours/1//two/3           |       | 4 | 'two' in row 4 is not a number
          hours/NaN/3              |       | 2 | is not a number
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
          id,hours/1,2.5           |       | 1 | several columns hold numbers: 'id', 'hours'
          1,5/2,5                  |       | 1 | If these are decimal commas
          id,hours/1,2.5           | time  | 1 | the columns are 'id', 'hours'
          t,t/1,2                  | t     | 1 | several columns are named 't'
          1.5/2                    | hours | 1 | the file has no header
          a,hours/x,1/"y,2/z,3     |       | 3 | a quote that is not closed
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

  private static TimeLog read(String text, String column) throws IOException {
    return TimeLog.read("log.csv", new StringReader(text), column);
  }
}
