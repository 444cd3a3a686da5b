package org.mdp.solver.input;

import org.jspecify.annotations.Nullable;

/** What a shop's times and costs are counted in; null where the model does not say. */
public record Units(@Nullable TimeUnit time, @Nullable String money) {
  public static final Units NONE = new Units(null, null);

  public Units {
    Checks.that(
        money == null
            || (!money.isBlank()
                && money.length() <= Limits.MONEY_LABEL
                && money.chars().noneMatch(Character::isISOControl)),
        "the name of the money must have 1 to " + Limits.MONEY_LABEL + " printable characters");
  }

  /** Words a rate, as in "per hour" or "per unit of time". */
  public String perTime() {
    return "per " + (time == null ? "unit of time" : time.singular());
  }

  /** Words a cost rate, as in "EUR per hour". */
  public String costRate() {
    return (money == null ? "" : money + " ") + perTime();
  }
}
