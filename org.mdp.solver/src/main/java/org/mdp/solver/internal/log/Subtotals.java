package org.mdp.solver.internal.log;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.mdp.solver.internal.log.cell.Label;

/**
 * Finds the rows that hold the sum or the mean of the rows before them. Equal sums also occur by
 * chance, so a row must be labelled as a total or look unlike those rows; and then all that look
 * like it must be sums too.
 */
final class Subtotals {
  private static final double NEARLY_ALL = 0.9;

  private record Found(Entry entry, int summed, boolean isMean) {}

  private Subtotals() {}

  /** Whether a printed figure is a computed one, apart from rounding. */
  static boolean agrees(double printed, double computed) {
    return Math.abs(printed - computed) <= 0.005 * computed;
  }

  /** Marks them as summaries. The rows have times, and may be given last first. */
  static void mark(List<Entry> rows) {
    Set<Long> ordinary = new HashSet<>();
    List<Found> found = find(rows, ordinary);
    // A false find upsets the sums after it, so each one that is given up calls for a new search.
    for (int round = 0; round < 5 && ordinary.addAll(doubtfulShapes(rows, found)); round++) {
      found = find(rows, ordinary);
    }
    ordinary.addAll(doubtfulShapes(rows, found));
    for (Found each : found) {
      each.entry.summary |= each.entry.label.isSummary() || !ordinary.contains(each.entry.shape);
    }
  }

  private static List<Found> find(List<Entry> rows, Set<Long> ordinary) {
    List<Found> found = new ArrayList<>();
    // A group can start after any total: the sum up to there, and the number of rows in it.
    TreeMap<Double, Integer> starts = new TreeMap<>(Map.of(0.0, 0));
    double sum = 0;
    int count = 0;
    long shared = 0;
    double groupSum = 0;
    int groupCount = 0;
    boolean groupStarts = true;
    for (Entry row : rows) {
      boolean unlike = (shared & ~row.shape) != 0 || row.label == Label.POSSIBLE;
      int summed = 0;
      boolean isMean = false;
      if (row.label.isSummary() || (unlike && !ordinary.contains(row.shape))) {
        Map.Entry<Double, Integer> start = nearest(starts, sum - row.time);
        summed = agrees(row.time, sum - start.getKey()) ? count - start.getValue() : 0;

        isMean = summed == 0 && groupCount > 1 && agrees(row.time, groupSum / groupCount);

        summed = isMean ? groupCount : summed;
      }
      if (summed > (row.label == Label.SUMMARY && !unlike && found.isEmpty() ? 1 : 0)) {
        found.add(new Found(row, summed, isMean));
        starts.putIfAbsent(sum, count);
        groupStarts = true;
      } else if (!row.summary && !(row.label.isSummary() && unlike)) {
        sum += row.time;
        count++;
        groupSum = row.time + (groupStarts ? 0 : groupSum);
        groupCount = groupStarts ? 1 : groupCount + 1;
        shared = groupStarts ? row.shape : shared & row.shape;
        groupStarts = false;
      }
    }
    return found;
  }

  /** The shapes of finds that repairs have too, or whose sums could well be chance. */
  private static Set<Long> doubtfulShapes(List<Entry> rows, List<Found> found) {
    if (found.isEmpty()) {
      return Set.of();
    }
    Set<Entry> totals = found.stream().map(Found::entry).collect(toSet());
    List<Entry> repairs =
        rows.stream()
            .filter(row -> !row.summary && !row.label.isSummary() && !totals.contains(row))
            .toList();
    long usual = RowShapes.usual(repairs.stream(), NEARLY_ALL);
    Map<Long, Long> repairsOfShape =
        repairs.stream().collect(groupingBy(row -> row.shape, counting()));
    Set<Long> doubtful = new HashSet<>();
    found.stream()
        .collect(groupingBy(each -> each.entry.shape))
        .forEach(
            (shape, finds) -> {
              Entry first = finds.get(0).entry;
              boolean distinct = (usual & ~shape) != 0 || first.label == Label.POSSIBLE;
              boolean always =
                  finds.size()
                      >= NEARLY_ALL * (finds.size() + repairsOfShape.getOrDefault(shape, 0L));
              boolean atEdge = first.line == rows.get(rows.size() - 1).line;
              boolean anonymous = (RowShapes.identity(usual) & ~shape) != 0;
              int needed = finds.size() > 1 || (atEdge && anonymous) ? 2 : Summaries.FEWEST_SUMMED;
              int most = finds.stream().mapToInt(Found::summed).max().orElse(0);
              int covered = finds.stream().mapToInt(Found::summed).sum();
              boolean convincing =
                  anonymous
                      ? most >= needed || finds.size() > 2
                      : most >= needed && covered >= repairs.size();
              // A time lies near the mean far more often than near the sum, so one mean is no
              // proof.
              if (!distinct
                  || !always
                  || !convincing
                  || (finds.size() == 1 && finds.get(0).isMean)) {
                doubtful.add(shape);
              }
            });
    return doubtful;
  }

  private static Map.Entry<Double, Integer> nearest(
      NavigableMap<Double, Integer> starts, double sum) {
    Map.Entry<Double, Integer> below = starts.floorEntry(sum);
    Map.Entry<Double, Integer> above = starts.ceilingEntry(sum);
    if (below == null || above == null) {
      return below == null ? starts.firstEntry() : below;
    }
    return sum - below.getKey() <= above.getKey() - sum ? below : above;
  }
}
