package org.mdp.benchmarks;

import java.util.Formatter;
import java.util.Locale;

/** Prints Markdown tables row by row, so that a long run shows its results as they come. */
final class Table {
  private Table() {}

  static void start(String title, String... columns) {
    line("%n### %s%n", title);
    line("| %s |", String.join(" | ", columns));
    line("|%s", " --- |".repeat(columns.length));
  }

  static void line(String format, Object... values) {
    System.out.println(new Formatter(Locale.ROOT).format(format, values));
  }
}
