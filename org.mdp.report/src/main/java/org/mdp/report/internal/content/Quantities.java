package org.mdp.report.internal.content;

import java.util.List;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;

/** Numbers with the units of a model. Where it names none, times are in "units of time". */
public record Quantities(Units units) {
  private static final List<TimeUnit> EVERYDAY =
      List.of(TimeUnit.YEARS, TimeUnit.DAYS, TimeUnit.HOURS, TimeUnit.MINUTES);

  /** Writes a time such as "2.5 hours", or the bare number where the model has no unit. */
  public String time(double value) {
    return time(value, 4);
  }

  public String time(double value, int digits) {
    return units.time() == null ? Numbers.literal(value, digits) : in(units.time(), value, digits);
  }

  /** Writes a time for a sentence, such as "8760 hours (1 year)" or "30 units of time". */
  public String duration(double value) {
    TimeUnit unit = units.time();
    if (unit == null) {
      return time(value) + (value == 1 ? " unit of time" : " units of time");
    }
    boolean handy = value >= 0.1 && value < 100;
    return handy || value * unit.in(TimeUnit.SECONDS) < 0.001 || everydayUnit(value, unit) == unit
        ? time(value)
        : time(value) + " (" + everyday(value) + ")";
  }

  /**
   * Writes a time that the model chose, such as "1 year", in a larger unit only where that is
   * exact.
   */
  public String period(double value) {
    TimeUnit unit = units.time();
    if (unit == null) {
      return duration(value);
    }
    double count = value * unit.in(everydayUnit(value, unit));
    return Math.abs(2 * count - Math.rint(2 * count)) < 1e-9 && count < 100
        ? everyday(value)
        : time(value);
  }

  /** Writes a title such as "Cost per hour" or "Cost in EUR per hour". */
  public String costTitle(String start) {
    return start + (units.money() == null ? " " : " in ") + units.costRate();
  }

  /** Writes a time in the unit that people would choose for its size, such as "3.2 days". */
  public String everyday(double value) {
    TimeUnit unit = units.time();
    if (unit == null || value == 0) {
      return time(value);
    }
    TimeUnit chosen = everydayUnit(value, unit);
    double count = value * unit.in(chosen);
    return count >= 1e6 && count < 1e9
        ? Numbers.literal(count / 1e6, 3) + " million " + chosen.plural()
        : in(chosen, count, 3);
  }

  /** Returns a year in the model's unit, or NaN where it has none. */
  public double year() {
    return units.time() == null ? Double.NaN : TimeUnit.YEARS.in(units.time());
  }

  /** Adds the currency, as in "250 EUR". */
  public String money(String amount) {
    return units.money() == null ? amount : amount + " " + units.money();
  }

  /** Adds the unit of a cost rate, as in "300 EUR per hour". */
  public String costRate(String amount) {
    return amount + " " + units.costRate();
  }

  private static TimeUnit everydayUnit(double value, TimeUnit unit) {
    return EVERYDAY.stream()
        .filter(each -> value * unit.in(each) >= (each == TimeUnit.DAYS ? 3 : 1))
        .findFirst()
        .orElse(TimeUnit.SECONDS);
  }

  private static String in(TimeUnit unit, double value, int digits) {
    String number = Numbers.literal(value, digits);
    return number + " " + (number.equals("1") ? unit.singular() : unit.plural());
  }
}
