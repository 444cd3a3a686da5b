package org.mdp.solver.internal.log.cell;

import java.util.Locale;

/** The ways to read a date such as 03/04/05. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST;

  /** The word by which an option names it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A phrase for messages, such as "with the day first". */
  public String phrase() {
    return "with the " + word().replace('-', ' ');
  }
}
