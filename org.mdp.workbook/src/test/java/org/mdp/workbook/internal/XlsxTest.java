package org.mdp.workbook.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mdp.solver.log.LogOption.END;
import static org.mdp.solver.log.LogOption.SHEET;
import static org.mdp.solver.log.LogOption.START;
import static org.mdp.workbook.internal.Workbooks.CLOCK;
import static org.mdp.workbook.internal.Workbooks.DATE;
import static org.mdp.workbook.internal.Workbooks.DATE_AND_TIME;
import static org.mdp.workbook.internal.Workbooks.ELAPSED;
import static org.mdp.workbook.internal.Workbooks.MINUTES;
import static org.mdp.workbook.internal.Workbooks.MONEY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.solver.fit.Fitting;
import org.mdp.solver.internal.log.LogOutline;
import org.mdp.solver.internal.log.RepairLog;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

class XlsxTest {
  private static final LogOptions NONE = LogOptions.none();
  private static final LogOptions PAIR = NONE.with(START, "start").with(END, "end");
  private static final String FIRST_SHEET = "xl/sheet1.xml";

  @TempDir Path folder;

  @Test
  void readsNumbersAndComputedFormulasBelowATitle() throws IOException {
    Workbooks book =
        log(
            "Repairs",
            "",
            "order,hours",
            "W1,1.234",
            "W2,<f>1+1</f><v>2</v>,,a note",
            "W3,0.30000000000000004",
            "Total,<f>SUM(B4:B6)</f>");

    assertThat(read(book, NONE).ended()).containsExactly(1.234, 2, 0.3);
    assertThat(Fitting.ofFile(book.write(folder), null, 1).observations()).isEqualTo(3);
  }

  @Test
  void aFormulaThatWasNeverComputedIsAFaultInItsRow() {
    assertThat(refusal(log("order,hours", "W1,1", "", "W2,<f>1+1</f>", "W3,2"), NONE).line())
        .isEqualTo(4);
  }

  @Test
  void theFormatTellsDurationsUnitsAndMoneyFromNumbers() throws IOException {
    Workbooks book =
        log(
            "a,b",
            "1.25@" + ELAPSED + ",9@" + MONEY,
            "0.0625@" + CLOCK + ",8@" + MONEY,
            "30@" + MINUTES + ",4@" + MONEY);

    assertThat(read(book, NONE).ended()).containsExactly(30, 1.5, 0.5);
    assertThat(refusal(log("a,b", "x,9@" + MONEY), NONE).reason())
        .contains("no column holds times");
  }

  @Test
  void readsDatesInBothSystemsAndWithoutStyles() throws IOException {
    String row = "45365.916666666664@" + DATE_AND_TIME + ",45366.125@" + DATE_AND_TIME;
    Workbooks from1904 =
        log("start,end", row, row)
            .replace("xl/workbook.xml", "<workbookPr", "<workbookPr date1904='1'");
    Workbooks unstyled = log("start,end", row);
    unstyled.parts.remove("xl/styles.xml");

    assertThat(read(log("start,end", row, row), PAIR).summary().period().from())
        .isEqualTo("2024-03-14T22:00");
    assertThat(read(from1904, PAIR).summary().period().from()).isEqualTo("2028-03-15T22:00");
    assertThat(read(unstyled, PAIR).ended()).containsExactly(5);
  }

  @Test
  void joinsDatesAndTimesOfDay() throws IOException {
    Workbooks book =
        log(
            "start,start time,end,end time",
            "45365@" + DATE + ",0.75@" + CLOCK + ",45367@" + DATE + ",0@" + CLOCK);

    assertThat(read(book, PAIR).ended()).containsExactly(30);
  }

  @Test
  void takesTheOnlySheetWithDataAndElseAsksForOne() throws IOException {
    Workbooks book =
        new Workbooks().sheet("Notes", "Read me").sheet("2023", "hours", "1").sheet("Empty");
    assertThat(read(book, NONE).ended()).containsExactly(1);

    book.sheet("2024", "crew,hours", "own,2");
    assertThat(refusal(book, NONE).reason()).contains("'2023', '2024'", "sheet = ");
    assertThat(refusal(book, NONE.with(SHEET, "2025")).reason()).contains("'Notes', '2023'");
    assertThat(read(book, NONE.with(SHEET, "2024")).ended()).containsExactly(2);
    assertThat(read(book, NONE.with(SHEET, "2")).ended()).containsExactly(1);
    assertThat(LogOutline.of(book.write(folder), null).sheets()).hasSize(4);
    assertThat(LogOutline.of(book.write(folder), "2024").values("crew")).containsExactly("own");

    book.replace("xl/workbook.xml", "name='2023'", "name='2023' state='hidden'");
    assertThat(read(book, NONE).ended()).containsExactly(2);
  }

  @Test
  void otherKindsOfFileGetAdvice() throws IOException {
    Workbooks archive = new Workbooks();
    archive.parts.put("log.csv", "hours\n1\n");
    Path old =
        Files.write(folder.resolve("log.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae10000"));

    assertThat(refusal(archive, NONE).reason()).contains("no .xlsx workbook");
    assertThat(assertThrows(InvalidFileException.class, () -> RepairLog.read(old, NONE)).reason())
        .contains("(.xls)", ".xlsx");
  }

  @Test
  void theLimitsOfALogHoldAfterUnpacking() {
    String row = "<row><c><v>1</v></c></row>";
    for (Workbooks book :
        List.of(
            log("hours", "1")
                .replace(FIRST_SHEET, "</sheetData>", row.repeat(1_001_000) + "</sheetData>"),
            log("hours,note", "1," + "x".repeat(300_000)),
            log("hours,note", "1," + "x".repeat(9_000_000)))) {
      assertThat(refusal(book, NONE).isTooLarge()).isTrue();
    }
  }

  @Test
  void aNumberThatPointsFarAwayAllocatesNothing() {
    assertThat(
            refusal(log("hours", "1").replace(FIRST_SHEET, "<v>0<", "<v>2000000000<"), NONE)
                .reason())
        .contains("damaged");
    assertThat(refusal(log("hours", "1").replace(FIRST_SHEET, "A2", "ZZZZZZ2"), NONE).reason())
        .contains("damaged");
    assertThat(
            refusal(log("hours", "1").replace(FIRST_SHEET, "<v>1<", "<v>1e999999999<"), NONE)
                .line())
        .isEqualTo(2);
  }

  @Test
  void aDamagedWorkbookGivesTimesOrAMessage() throws IOException {
    List<String> pieces =
        List.of(
            "",
            "<",
            "'",
            "9",
            "-",
            "e9",
            "99999999999",
            "</row>",
            "<c>",
            " t='d'",
            " t='s'",
            "&",
            "[h]",
            "\0");
    Random random = new Random(17);
    int read = 0;
    for (int i = 0; i < 600; i++) {
      Workbooks book =
          log("start,end,hours", "45365.5@1,45366@1,0.5@2", "45367.5@1,45368@3,<f>1</f><v>2</v>");
      String part = List.copyOf(book.parts.keySet()).get(random.nextInt(book.parts.size()));
      StringBuilder xml = new StringBuilder(book.parts.get(part));
      int at = random.nextInt(xml.length());
      book.parts.put(
          part,
          xml.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())))
              .toString());
      Path file = book.write(folder);
      if (i % 3 == 0) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Files.write(file, bytes);
      }
      try {
        assertThat(RepairLog.read(file, i % 2 == 0 ? PAIR : NONE).summary().rowsUsed())
            .isBetween(1, 2);
        read++;
      } catch (InvalidFileException refused) {
        assertThat(refused.reason()).doesNotContain("\n", "Exception");
      }
    }
    assertThat(read).isPositive();
  }

  private static Workbooks log(String... rows) {
    return new Workbooks().sheet("Log", rows);
  }

  private RepairLog read(Workbooks book, LogOptions options) throws IOException {
    return RepairLog.read(book.write(folder), options);
  }

  private InvalidFileException refusal(Workbooks book, LogOptions options) {
    return assertThrows(InvalidFileException.class, () -> read(book, options));
  }
}
