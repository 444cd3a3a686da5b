package org.mdp.solver.internal.log.cell;

import java.time.LocalDate;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, as one cell spells them.
 *
 * @param clock the seconds since midnight; NaN where the cell has no time of day
 * @param offset the seconds ahead of UTC; NaN where the cell does not say
 */
public record Moment(@Nullable Day day, double clock, double offset) {
  /** No moment. Databases write it as 0000-00-00 or 9999-12-31, for example. */
  public static final Moment NONE = new Moment(null, Double.NaN, Double.NaN);

  public static final int DAY = 86_400;

  private static final int LONGEST = 80;

  /** Day 0 of a spreadsheet's serial dates. */
  private static final int SERIAL_ZERO = (int) LocalDate.of(1899, 12, 30).toEpochDay();

  private static final int LAST_DAY = (int) LocalDate.of(2999, 1, 1).toEpochDay();
  private static final Pattern ZEROS = Pattern.compile("0+([-./]0+){2}([ t]0+(:0+)+)?|0{8}|0{14}");
  private static final Pattern COMPACT =
      Pattern.compile("^((?:19|20)\\d{6})[t ]?(\\d\\d)(\\d\\d)(\\d\\d)?(?=$|[z+-])");

  /** After a whole date, or before a word that only follows times, 8.30 and 8h30 are times. */
  private static final Pattern DOTTED =
      Pattern.compile(
          "(?<=[\\d,.] |klo |kl\\. |-\\d\\d-\\d\\d[-t])(\\d\\d?)[.h](\\d\\d)(?:\\.(\\d\\d))?(?=(\\.\\d+)?($| ?[apuz+]))"
              + "|^(\\d\\d?)(?:h(\\d\\d)$|\\.(\\d\\d)(?= ?(uhr|[ap]m)$))");

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<!\\d)(?<hour>\\d\\d?)(?::(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?(?![\\d:])"
              + "|(?= ?[ap]\\.?m\\b))"
              + "(?: ?(?<half>[ap])\\.? ?m\\b\\.?| ?(?:uhr|hrs|h)\\b)?"
              + "(?: ?(?<zone>z|utc|gmt|[a-z]{2,3}t)(?![a-z]))?"
              + "(?: ?(?<sign>[-+])(?<hours>[01]?\\d)(?::?(?<minutes>[0-5]\\d))?(?!\\d))?"
              + "(?: ?[(\\[][a-z/_ ]+[)\\]])?");
  private static final Pattern BEFORE_CLOCK =
      Pattern.compile("(?:(?<=\\d)t|[ ,:@_-]+(?:(?:at|um|a|klo|kl\\.) )?)$");

  /**
   * The offsets of time zones, in hours. The names that matter come in pairs, which show a repair
   * across a change of the clocks.
   */
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("bst", 1),
          Map.entry("wet", 0),
          Map.entry("west", 1),
          Map.entry("cet", 1),
          Map.entry("cest", 2),
          Map.entry("eet", 2),
          Map.entry("eest", 3),
          Map.entry("est", -5),
          Map.entry("edt", -4),
          Map.entry("cst", -6),
          Map.entry("cdt", -5),
          Map.entry("mst", -7),
          Map.entry("mdt", -6),
          Map.entry("pst", -8),
          Map.entry("pdt", -7),
          Map.entry("aest", 10),
          Map.entry("aedt", 11),
          Map.entry("jst", 9));

  /**
   * Returns null for a cell that is no date or time. A bare number is none: see {@link #parseAny}.
   */
  public static @Nullable Moment parse(String cell) {
    Numeral number = Numeral.parse(cell);
    return cell.length() > LONGEST || (number != null && !number.isClock()) ? null : ofText(cell);
  }

  /**
   * Also reads the numbers that stand for dates and times in a column that is known to hold them.
   */
  public static @Nullable Moment parseAny(String cell) {
    if (Cells.isEmpty(cell)) {
      return NONE;
    }
    Moment moment = cell.length() > LONGEST ? null : ofText(cell);
    Numeral number = moment == null ? Numeral.parse(cell) : null;
    return number == null || number.isClock() ? moment : ofNumber(cell, number);
  }

  /** Reads a spreadsheet's days since 1899-12-30, to the second. */
  private static Moment ofSerial(double days) {
    return ofSeconds(Math.rint((days + SERIAL_ZERO) * DAY));
  }

  public boolean hasClock() {
    return !Double.isNaN(clock);
  }

  public boolean isNone() {
    return day == null && !hasClock();
  }

  /** The seconds since 1970 or, without a date, since midnight; NaN if the order gives no date. */
  public double seconds(DateOrder order) {
    if (isNone() || (day != null && day.in(order) == Day.INVALID)) {
      return Double.NaN;
    }
    return (day == null ? 0 : (double) day.in(order) * DAY)
        + (hasClock() ? clock : 0)
        - (Double.isNaN(offset) ? 0 : offset);
  }

  private static @Nullable Moment ofText(String cell) {
    String text = Cells.folded(cell);
    text = text.contains("  ") ? text.replaceAll(" +", " ") : text;
    if (ZEROS.matcher(text).matches()) {
      return NONE;
    }
    if (text.indexOf(':') < 0) {
      text = withColons(text);
    }
    Matcher time = CLOCK.matcher(text);
    if (!time.find()) {
      Day day = Day.parse(text);
      return day == null ? null : dated(day, Double.NaN, Double.NaN);
    }
    double clock = clock(time);
    String zone = time.group("zone");
    if (Double.isNaN(clock) || (zone != null && !ZONES.containsKey(zone))) {
      return null;
    }
    String before = BEFORE_CLOCK.matcher(text.substring(0, time.start())).replaceFirst("");
    String after = text.substring(time.end());
    String rest =
        (before + (before.isEmpty() && after.startsWith(",") ? after.substring(1) : after)).strip();
    if (rest.isEmpty()) {
      return new Moment(null, clock, offset(time));
    }
    Day day = Day.parse(rest);
    return day == null ? null : dated(day, clock, offset(time));
  }

  private static String withColons(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.find()) {
      return compact.replaceFirst(compact.group(4) == null ? "$1 $2:$3" : "$1 $2:$3:$4");
    }
    Matcher dotted = DOTTED.matcher(text);
    return dotted.find()
        ? dotted.replaceFirst(dotted.group(3) == null ? "$1$6:$2$7$8" : "$1:$2:$3")
        : text;
  }

  private static double clock(Matcher time) {
    int hour = Integer.parseInt(time.group("hour"));
    if (time.group("half") != null) {
      if (hour > 12) {
        return Double.NaN;
      }
      hour = hour % 12 + (time.group("half").equals("p") ? 12 : 0);
    }
    double clock = 3600.0 * hour + 60 * number(time, "minute") + number(time, "second");
    return clock <= DAY ? clock : Double.NaN;
  }

  private static double offset(Matcher time) {
    if (time.group("sign") != null) {
      double offset = 3600 * number(time, "hours") + 60 * number(time, "minutes");
      return time.group("sign").equals("-") ? -offset : offset;
    }
    String zone = time.group("zone");
    return zone == null ? Double.NaN : 3600.0 * ZONES.getOrDefault(zone, 0);
  }

  private static double number(Matcher time, String group) {
    return time.group(group) == null ? 0 : Numeral.decimal(time.group(group));
  }

  /** Databases write a time of day on day 0 of the serial dates, and "never" as a far date. */
  private static Moment dated(Day day, double clock, double offset) {
    if (day.latest() > SERIAL_ZERO + 2 && day.latest() < LAST_DAY) {
      boolean unixZero = day.isPlain() && day.latest() == 0 && !(clock > 0);
      return unixZero ? NONE : new Moment(day, clock, offset);
    }
    boolean dayZero = day.latest() >= SERIAL_ZERO && day.latest() < LAST_DAY;
    return dayZero && clock > 0 ? new Moment(null, clock, offset) : NONE;
  }

  /**
   * Reads a number by its size: as a time like 0830, a fraction of a day, a serial date, or Unix
   * seconds or milliseconds. These ranges do not overlap.
   */
  private static @Nullable Moment ofNumber(String cell, Numeral number) {
    double value = number.value();
    if (cell.matches("\\d{3,4}|\\d{6}")) {
      String digits = cell.length() == 3 ? "0" + cell : cell;
      return ofText(digits.replaceAll("(\\d\\d)(?=\\d)", "$1:"));
    } else if (value >= 0 && value < 1) {
      return new Moment(null, Math.rint(value * DAY), Double.NaN);
    } else if (value >= 20_000 && value < 80_000) {
      Moment serial = ofSerial(value);
      return number.form() == Numeral.Form.WHOLE
          ? new Moment(serial.day, Double.NaN, Double.NaN)
          : serial;
    } else if (value >= 3e8 && value < 5e9) {
      return ofSeconds(value);
    }
    return value >= 3e11 && value < 5e12 ? ofSeconds(value / 1000) : null;
  }

  private static Moment ofSeconds(double seconds) {
    double days = Math.floor(seconds / DAY);
    return new Moment(Day.of((int) days), seconds - days * DAY, Double.NaN);
  }
}
