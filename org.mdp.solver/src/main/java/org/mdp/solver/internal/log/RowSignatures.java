package org.mdp.solver.internal.log;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Label;
import org.mdp.solver.internal.log.table.Row;

/**
 * Records how each row looks apart from its time, since a total looks unlike the rows that it sums.
 * A row's signature has two bits for each of the first columns: one if the cell is filled, and one
 * if it has a digit.
 */
final class RowSignatures {
  /** The bits that say "has a digit". */
  static final long DIGITS = 0x2AAA_AAAA_AAAA_AAAAL;

  /**
   * This bit is set unless the row's label is that of the row before with words added, as a
   * subtotal's is.
   */
  private static final long OWN_NAME = 1L << 62;

  private static final int MOST_COLUMNS = 31;
  private static final int LABEL_COLUMNS = 4;
  private static final int LONGEST_LABEL = 80;
  private static final int SHORT_NAME = 4;
  private static final int MOST_NAMES = 10_000;

  private final List<Integer> timeColumns;
  private final Set<String> names = new HashSet<>();
  private final Map<String, Label> labels = new HashMap<>();
  private String lastLabel = "";

  RowSignatures(List<Column> timeColumns) {
    this.timeColumns = timeColumns.stream().map(column -> column.index).toList();
  }

  /** The bits that more than a share of these rows have. */
  static long usual(Stream<Entry> rows, double share) {
    int[] counts = new int[Long.SIZE];
    int count = 0;
    for (Iterator<Entry> each = rows.iterator(); each.hasNext(); count++) {
      for (long bits = each.next().signature; bits != 0; bits &= bits - 1) {
        counts[Long.numberOfTrailingZeros(bits)]++;
      }
    }
    long signature = 0;
    for (int bit = 0; bit < counts.length; bit++) {
      signature |= counts[bit] > share * count ? 1L << bit : 0;
    }
    return signature;
  }

  /**
   * The bits of a signature that identify its row: the first filled cell, and the first with a
   * digit.
   */
  static long identity(long signature) {
    return (Long.lowestOneBit(signature) & ~OWN_NAME) | Long.lowestOneBit(signature & DIGITS);
  }

  static int filled(long signature) {
    return Long.bitCount(signature & (DIGITS >> 1));
  }

  void read(Row row, Entry entry) {
    long signature = extendsLastLabel(row.label()) ? 0 : OWN_NAME;
    lastLabel = row.label();
    int filled = 0;
    for (int column = 0; column < Math.min(MOST_COLUMNS, row.cells().size()); column++) {
      String cell = row.cell(column);
      if (cell.isEmpty()) {
        continue;
      }
      boolean isTime = timeColumns.contains(column);
      if (!isTime) {
        signature |= (Cells.hasDigit(cell) ? 3L : 1L) << (2 * column);
      }
      if (filled < LABEL_COLUMNS && couldBeLabel(cell)) {
        readLabel(cell, filled == 0, entry);
      }
      filled++;
    }
    entry.signature = signature;
  }

  private void readLabel(String cell, boolean first, Entry entry) {
    Label label = labels.get(cell);
    if (label == null) {
      if (labels.size() == MOST_NAMES) {
        labels.clear();
        names.clear();
      }
      String name = Label.name(cell);
      label = Label.of(name, names::contains);
      labels.put(cell, label);
      names.add(name);
    }
    if (first || label == Label.GROUP_SUMMARY) {
      entry.label = label;
    } else if (label == Label.SUMMARY && entry.label.isOrdinary()) {
      entry.label = Label.POSSIBLE;
    }
  }

  /**
   * Excludes dates and long numbers. They are neither labels nor names of groups, and would crowd
   * the cache.
   */
  private static boolean couldBeLabel(String cell) {
    int letters = 0;
    for (int i = 0; i < cell.length() && letters < 2; i++) {
      letters = Character.isLetter(cell.charAt(i)) ? letters + 1 : 0;
    }
    return cell.length() <= LONGEST_LABEL
        && (letters == 2 || cell.length() <= SHORT_NAME || cell.charAt(0) == '*');
  }

  private boolean extendsLastLabel(String label) {
    return !lastLabel.isEmpty()
        && label.length() > lastLabel.length()
        && (label.startsWith(lastLabel + " ") || label.endsWith(" " + lastLabel));
  }
}
