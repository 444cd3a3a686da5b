package org.mdp.solver.internal.log.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.TimeUnit;

/**
 * A duration as one cell spells it.
 *
 * @param unit null for a plain number, and for a form such as 1:30
 */
public record Elapsed(Numeral number, @Nullable TimeUnit unit) {
  private static final int LONGEST = 100;
  private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
  private static final Pattern ONE_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+(?:\\.|\\(s\\))?)");
  private static final Pattern PART =
      Pattern.compile(
          "(" + NUMBER + ") ?(\\p{L}+(?:\\.|\\(s\\))?)(?:,? (?:and |und |et |y |e )?|[,:])?");

  /** Matches days before a clock time, as pandas, Python, .NET and SQL intervals write them. */
  private static final Pattern DAYS_AND_CLOCK =
      Pattern.compile(
          "([-+]?\\d+)(?: ?(\\p{L}+),? \\+?|[ .:])(\\d\\d?:\\d\\d(:\\d\\d(?:[.,]\\d+)?)?)");

  private static final Pattern ISO_8601 =
      Pattern.compile(
          "P(?=.*\\d)(?:(#)W)?(?:(#)D)?(?:T(?:(#)H)?(?:(#)M)?(?:(#)S)?)?".replace("#", NUMBER));
  private static final TimeUnit[] ISO_UNITS = {
    TimeUnit.WEEKS, TimeUnit.DAYS, TimeUnit.HOURS, TimeUnit.MINUTES, TimeUnit.SECONDS
  };

  /** Returns null for a cell that is no duration. */
  public static @Nullable Elapsed parse(String cell) {
    Numeral plain = Numeral.parse(cell);
    if (plain != null || cell.length() > LONGEST) {
      return plain == null ? null : new Elapsed(plain, null);
    }
    Matcher one = ONE_UNIT.matcher(cell);
    if (one.matches()) {
      Numeral number = Numeral.parse(one.group(1));
      TimeUnit unit = UnitWords.named(one.group(2));
      if (number != null && unit != null) {
        return new Elapsed(number, unit);
      }
    }
    double seconds = cell.startsWith("P") ? iso(cell) : daysAndClock(cell);
    if (Double.isNaN(seconds)) {
      seconds = cell.startsWith("-") ? -parts(cell.substring(1)) : parts(cell);
    }
    return Double.isNaN(seconds)
        ? null
        : new Elapsed(new Numeral(seconds, Numeral.Form.WHOLE), TimeUnit.SECONDS);
  }

  /** Whether the cell alone says how long it is. */
  public boolean carriesUnit() {
    return unit != null || number.isClock();
  }

  private static double iso(String cell) {
    Matcher iso = ISO_8601.matcher(cell);
    if (!iso.matches()) {
      return Double.NaN;
    }
    double seconds = 0;
    for (int i = 0; i < ISO_UNITS.length; i++) {
      seconds += iso.group(i + 1) == null ? 0 : seconds(iso.group(i + 1), ISO_UNITS[i]);
    }
    return seconds;
  }

  private static double daysAndClock(String cell) {
    Matcher found = DAYS_AND_CLOCK.matcher(cell);
    if (!found.matches()) {
      return Double.NaN;
    }
    boolean days =
        found.group(2) == null
            ? found.group(4) != null
            : UnitWords.named(found.group(2)) == TimeUnit.DAYS;
    Numeral clock = Numeral.parse(found.group(3));
    if (!days || clock == null || clock.value() >= 24) {
      return Double.NaN;
    }
    double rest = Math.rint(clock.value() * 3_600_000) / 1000;
    // Beside the word "days", a minus applies to the days alone.
    boolean allNegative = cell.startsWith("-") && found.group(2) == null;
    return seconds(found.group(1), TimeUnit.DAYS) + (allNegative ? -rest : rest);
  }

  /** Reads parts in falling units, such as "2h 30m". In "2h30" the minutes are implied. */
  private static double parts(String cell) {
    Matcher part = PART.matcher(cell);
    TimeUnit last = null;
    double seconds = 0;
    int at = 0;
    while (part.region(at, cell.length()).lookingAt()) {
      TimeUnit unit = UnitWords.named(part.group(2));
      if (unit == null || (last != null && unit.compareTo(last) >= 0)) {
        return Double.NaN;
      }
      seconds += seconds(part.group(1), unit);
      last = unit;
      at = part.end();
    }
    if (last == TimeUnit.HOURS && cell.substring(at).matches("[0-5]\\d")) {
      return seconds + seconds(cell.substring(at), TimeUnit.MINUTES);
    }
    return last != null && at == cell.length() ? seconds : Double.NaN;
  }

  private static double seconds(String number, TimeUnit unit) {
    return Numeral.decimal(number) * unit.in(TimeUnit.SECONDS);
  }
}
