package org.mdp.solver.internal.log.cell;

import java.util.Locale;

/** The ways to read a date such as 03/04/05. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST;

  /** As an option spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Such as "with the day first". */
  public String phrase() {
    return "with the " + word().replace('-', ' ');
  }
}
