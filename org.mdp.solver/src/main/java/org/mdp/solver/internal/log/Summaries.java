package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mdp.solver.internal.log.cell.Label;
import org.mdp.solver.internal.text.Notes;

/**
 * Tells totals, averages and counts from repairs, by their arithmetic, place, signature and label.
 */
final class Summaries {
  private static final int LONGEST_FOOTER = 20;

  /** A time is not the exact sum of this many others by chance. */
  static final int FEWEST_SUMMED = 5;

  private final List<Entry> entries;

  /**
   * The factor by which the times were converted, which has also been applied to any count in their
   * column.
   */
  private final double scale;

  /** The bits of a signature that most of the unlabelled rows have. */
  private final long usual;

  private Summaries(List<Entry> entries, double scale) {
    this.entries = entries;
    this.scale = scale;
    usual = RowSignatures.usual(entries.stream().filter(entry -> entry.label.isOrdinary()), 0.5);
  }

  static void mark(List<Entry> entries, double scale, Notes notes) {
    if (entries.isEmpty()) {
      return;
    }
    Summaries summaries = new Summaries(entries, scale);
    List<Entry> timed = new ArrayList<>(entries);
    timed.removeIf(entry -> Double.isNaN(entry.time));
    Subtotals.mark(timed);
    markTotalsAbove(timed);
    summaries.markLabelled();
    summaries.markFooter();
    summaries.markSecondTable();
    summaries.noteDoubts(notes);
  }

  /** Pivot tables put subtotals above their rows, and may still have a grand total below. */
  private static void markTotalsAbove(List<Entry> timed) {
    List<Entry> lastFirst = new ArrayList<>(timed);
    Collections.reverse(lastFirst);
    double sum = timed.stream().mapToDouble(entry -> entry.time).sum();
    // The rows, their subtotals and a grand total each add up to a third of the column.
    if (timed.size() > 3 && Subtotals.agrees(3 * lastFirst.get(0).time, sum)) {
      lastFirst.remove(0);
    }
    Subtotals.mark(lastFirst);
    Subtotals.mark(timed);
  }

  /**
   * Marks rows by their labels. A plain "total" among rows that look the same may be a kind of
   * failure, and is kept.
   */
  private void markLabelled() {
    for (Entry entry : entries) {
      boolean evident =
          isUnusual(entry) || Double.isNaN(entry.time) || entry.label == Label.GROUP_SUMMARY;
      entry.summary |= entry.label.isSummary() && evident;
      // With no order number and most of its cells empty, "Saws total" is no repair.
      entry.summary |= entry.label == Label.MENTION && isBare(entry);
    }
  }

  /** The footer is the longest run of last rows of which none is like a repair. */
  private void markFooter() {
    int first = entries.size();
    while (first > Math.max(1, entries.size() - LONGEST_FOOTER)
        && mayBeInFooter(entries.get(first - 1))) {
      first--;
    }
    for (; first < entries.size(); first++) {
      Entry row = entries.get(first);
      Body body = body(first);
      boolean opens =
          row.summary
              || row.label.isSummary()
              || body.hasAsExactSum(row)
              || (lacksIdentity(row) && body.isUnlike(row) && body.hasAsFigure(row));
      List<Entry> footer = entries.subList(first, entries.size());
      if (opens && footer.stream().skip(1).allMatch(next -> continuesFooter(next, body))) {
        footer.forEach(entry -> entry.summary = true);
        return;
      }
    }
  }

  /**
   * Marks a short table that is set apart below the log and has the same sum, since it is a
   * summary.
   */
  private void markSecondTable() {
    List<Entry> rows =
        entries.stream()
            .filter(row -> !row.summary && row.elapsed != null && row.fault == null)
            .toList();
    double all = rows.stream().mapToDouble(row -> row.time).sum();
    double below = 0;
    for (int first = rows.size() - 1; first >= FEWEST_SUMMED && 2 * first > rows.size(); first--) {
      below += rows.get(first).time;
      if (Math.abs(all - 2 * below) < 1e-9 * all
          && isSetApart(rows.get(first - 1), rows.get(first))) {
        rows.subList(first, rows.size()).forEach(row -> row.summary = true);
        return;
      }
    }
  }

  /** Whether a line between two rows is blank or holds only text. */
  private boolean isSetApart(Entry above, Entry below) {
    return below.line - above.line > entries.indexOf(below) - entries.indexOf(above);
  }

  private boolean mayBeInFooter(Entry row) {
    return row.summary
        || !row.label.isOrdinary()
        || isUnusual(row)
        || (row.signature & RowSignatures.DIGITS) == 0;
  }

  private boolean continuesFooter(Entry row, Body body) {
    return row.summary
        || !row.label.isOrdinary()
        || (lacksIdentity(row) && body.isUnlike(row))
        || body.hasAsFigure(row)
        || body.hasAsExtreme(row);
  }

  private void noteDoubts(Notes notes) {
    List<Integer> labelled =
        entries.stream()
            .filter(entry -> entry.isUsed() && entry.label.isSummary())
            .map(entry -> entry.line)
            .toList();
    if (!labelled.isEmpty()) {
      notes.warn("Kept as repairs, though labelled like totals: " + Tally.rows(labelled) + ".");
    }
    Entry last = entries.get(entries.size() - 1);
    if (last.isUsed() && last.elapsed != null && body(entries.size() - 1).sumsTo(last)) {
      notes.warn("Row " + last.line + " is the sum of the others. If it is a total, remove it.");
    }
    List<Integer> anonymous =
        entries.stream()
            .filter(row -> row.isUsed() && row.elapsed != null && !row.label.isSummary())
            .filter(
                row ->
                    lacksIdentity(row)
                        && (row.signature & RowSignatures.identity(usual) & RowSignatures.DIGITS)
                            == 0)
            .map(row -> row.line)
            .toList();
    if (!anonymous.isEmpty()) {
      notes.warn(
          "Kept as repairs, though they lack the number or name that the others have: "
              + Tally.rows(anonymous)
              + ". If they are totals, remove them.");
    }
  }

  private boolean isUnusual(Entry row) {
    return (usual & ~row.signature) != 0;
  }

  /** Whether it fills one cell beside its time, where the others fill several. */
  private boolean isBare(Entry row) {
    return RowSignatures.filled(row.signature) == 1
        && RowSignatures.filled(usual) > 1
        && (usual & RowSignatures.DIGITS & ~row.signature) != 0;
  }

  private boolean lacksIdentity(Entry row) {
    return (RowSignatures.identity(usual) & ~row.signature) != 0;
  }

  private Body body(int end) {
    List<Entry> rows = entries.subList(0, end).stream().filter(entry -> !entry.summary).toList();
    double[] times =
        rows.stream().mapToDouble(entry -> entry.time).filter(Double::isFinite).sorted().toArray();
    long shared = rows.stream().mapToLong(entry -> entry.signature).reduce(-1, (a, b) -> a & b);
    return new Body(times, rows.size(), shared);
  }

  /** The repairs above a footer. */
  private final class Body {
    private final double[] times;
    private final int rows;
    private final long shared;
    private final double sum;

    Body(double[] sortedTimes, int rows, long shared) {
      times = sortedTimes;
      this.rows = rows;
      this.shared = shared;
      sum = Arrays.stream(times).sum();
    }

    boolean isUnlike(Entry row) {
      return rows > 1 && (RowSignatures.identity(usual) & shared & ~row.signature) != 0;
    }

    boolean sumsTo(Entry row) {
      return times.length > 2 && Math.abs(sum - row.time) < 1e-6 * row.time;
    }

    /**
     * Whether a row is the exact sum. One with a number or a date of its own may still be a repair,
     * and does not count.
     */
    boolean hasAsExactSum(Entry row) {
      return times.length >= FEWEST_SUMMED
          && sumsTo(row)
          && row.elapsed != null
          && (row.signature & RowSignatures.DIGITS) == 0;
    }

    boolean hasAsFigure(Entry row) {
      return times.length > 1
          && DoubleStream.of(sum, sum / times.length, scale * times.length, scale * rows)
              .anyMatch(figure -> Subtotals.agrees(row.time, figure));
    }

    boolean hasAsExtreme(Entry row) {
      return times.length > 1 && (row.time == times[0] || row.time == times[times.length - 1]);
    }
  }
}
