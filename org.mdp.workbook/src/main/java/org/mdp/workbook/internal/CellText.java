package org.mdp.workbook.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.mdp.solver.internal.log.cell.UnitWords;

/**
 * Spells a cell as a text log would. A workbook stores dates and durations as numbers of days, and
 * only the cell's format tells them from other numbers.
 */
final class CellText {
  private static final int DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  /** A time below this many days is a duration, also where its format shows a date. */
  private static final int LONGEST_DURATION = 10_000;

  /** A spreadsheet computes with 15 digits; any more are noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[(?![hms]+])[^]]*]");
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?\\d{1,3}\\.\\d{3}");

  /** What a number format shows; the suffix is a unit of time, or marks money or a percentage. */
  private record Format(boolean date, boolean time, String suffix) {
    static Format of(String code) {
      String first = code.toLowerCase(Locale.ROOT).split(";", -1)[0];
      StringBuilder literals = new StringBuilder();
      Matcher literal = LITERAL.matcher(first);
      while (literal.find()) {
        literals.append(
            literal.group(1) != null
                ? literal.group(1)
                : literal.group(2) != null ? literal.group(2) : "");
      }
      String signs = literal.replaceAll("").replace("general", "");
      boolean time = signs.matches(".*([hs]|\\[m+]).*");
      boolean date = signs.matches(".*[dy].*") || (!time && signs.contains("m"));
      String unit = literals.toString().strip();
      String suffix =
          signs.contains("%") ? "%" : first.replace("[$-", "").matches(".*[$€£¥].*") ? " ¤" : "";
      return new Format(date, time, UnitWords.named(unit) != null ? " " + unit : suffix);
    }
  }

  private final LocalDateTime dayZero;
  private final Map<String, Format> formats = new HashMap<>();

  CellText(boolean from1904) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return Math.abs(number.scale()) > 400 ? number.toString() : ofNumber(number, format(cell));
    }
    if (value == null && cell.getRawValue() == null && cell.getFormula() != null) {
      // A formula that was never computed must not pass as an empty cell.
      return "=" + cell.getFormula();
    }
    return value != null ? value.toString() : cell.getRawValue() == null ? "" : cell.getRawValue();
  }

  private Format format(Cell cell) {
    String code = cell.getDataFormatString();
    if (code == null) {
      // The library knows no codes for the built-in currency and East Asian date formats.
      int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
      boolean asian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      code = id == 32 || id == 33 ? "h:mm" : asian ? "yyyy" : id >= 5 && id <= 8 ? "$" : "";
    }
    return formats.computeIfAbsent(code, Format::of);
  }

  private String ofNumber(BigDecimal number, Format format) {
    double days = number.doubleValue();
    if ((format.date || format.time) && Math.abs(days) < LAST_SERIAL) {
      long seconds = Math.round(Math.abs(days) * DAY);
      if (days < LONGEST_DURATION && (format.time || days < 1)) {
        return String.format(
            Locale.ROOT,
            "%s%d:%02d:%02d",
            days < 0 ? "-" : "",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60);
      }
      LocalDateTime moment = dayZero.plusSeconds(seconds);
      return !format.time && seconds % DAY == 0
          ? moment.toLocalDate().toString()
          : moment.toString().replace('T', ' ');
    }
    String plain = number.round(DIGITS).stripTrailingZeros().toPlainString();
    // With a fourth decimal, 1.234 cannot be taken for a thousand.
    return plain + (LIKE_THOUSANDS.matcher(plain).matches() ? "0" : "") + format.suffix;
  }
}
