package org.mdp.solver.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The units that a model's times can be in. A year has 365 days, and a month is a twelfth of it.
 */
public enum TimeUnit {
  SECONDS(1),
  MINUTES(60),
  HOURS(3_600),
  DAYS(86_400),
  WEEKS(604_800),
  MONTHS(2_628_000),
  YEARS(31_536_000);

  private final double seconds;

  TimeUnit(double seconds) {
    this.seconds = seconds;
  }

  /** How many of another unit this one is. */
  public double in(TimeUnit other) {
    return seconds / other.seconds;
  }

  public String plural() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String singular() {
    return plural().substring(0, name().length() - 1);
  }

  /** The unit that a word names, in the singular or the plural. */
  public static Optional<TimeUnit> named(String word) {
    return Arrays.stream(values())
        .filter(unit -> unit.plural().equals(word) || unit.singular().equals(word))
        .findFirst();
  }
}
