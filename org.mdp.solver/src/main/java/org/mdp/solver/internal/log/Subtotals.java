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

  private record Match(Entry entry, int summed, boolean isMean) {}

  private Subtotals() {}

  /** Whether a printed figure is a computed one, apart from rounding. */
  static boolean agrees(double printed, double computed) {
    return Math.abs(printed - computed) <= 0.005 * computed;
  }

  /**
   * Marks the subtotals as summaries. All rows must have times, and they may be given in reverse
   * order.
   */
  static void mark(List<Entry> rows) {
    Set<Long> ordinary = new HashSet<>();
    List<Match> found = find(rows, ordinary);
    // A false match upsets the sums after it, so the search is repeated whenever one is given up.
    for (int round = 0; round < 5 && ordinary.addAll(doubtfulSignatures(rows, found)); round++) {
      found = find(rows, ordinary);
    }
    ordinary.addAll(doubtfulSignatures(rows, found));
    for (Match each : found) {
      each.entry.summary |=
          each.entry.label.isSummary() || !ordinary.contains(each.entry.signature);
    }
  }

  private static List<Match> find(List<Entry> rows, Set<Long> ordinary) {
    List<Match> found = new ArrayList<>();
    // A group can start after any total. This maps the running sum there to the number of rows so
    // far.
    TreeMap<Double, Integer> starts = new TreeMap<>(Map.of(0.0, 0));
    double sum = 0;
    int count = 0;
    long shared = 0;
    double groupSum = 0;
    int groupCount = 0;
    boolean groupStarts = true;
    for (Entry row : rows) {
      boolean unlike = (shared & ~row.signature) != 0 || row.label == Label.POSSIBLE;
      int summed = 0;
      boolean isMean = false;
      if (row.label.isSummary() || (unlike && !ordinary.contains(row.signature))) {
        Map.Entry<Double, Integer> start = nearest(starts, sum - row.time);
        summed = agrees(row.time, sum - start.getKey()) ? count - start.getValue() : 0;

        isMean = summed == 0 && groupCount > 1 && agrees(row.time, groupSum / groupCount);

        summed = isMean ? groupCount : summed;
      }
      if (summed > (row.label == Label.SUMMARY && !unlike && found.isEmpty() ? 1 : 0)) {
        found.add(new Match(row, summed, isMean));
        starts.putIfAbsent(sum, count);
        groupStarts = true;
      } else if (!row.summary && !(row.label.isSummary() && unlike)) {
        sum += row.time;
        count++;
        groupSum = row.time + (groupStarts ? 0 : groupSum);
        groupCount = groupStarts ? 1 : groupCount + 1;
        shared = groupStarts ? row.signature : shared & row.signature;
        groupStarts = false;
      }
    }
    return found;
  }

  /** The signatures of matches that repairs have too, or whose sums could well be chance. */
  private static Set<Long> doubtfulSignatures(List<Entry> rows, List<Match> found) {
    if (found.isEmpty()) {
      return Set.of();
    }
    Set<Entry> totals = found.stream().map(Match::entry).collect(toSet());
    List<Entry> repairs =
        rows.stream()
            .filter(row -> !row.summary && !row.label.isSummary() && !totals.contains(row))
            .toList();
    long usual = RowSignatures.usual(repairs.stream(), NEARLY_ALL);
    Map<Long, Long> repairsOfSignature =
        repairs.stream().collect(groupingBy(row -> row.signature, counting()));
    Set<Long> doubtful = new HashSet<>();
    found.stream()
        .collect(groupingBy(each -> each.entry.signature))
        .forEach(
            (signature, matches) -> {
              if (!areTotals(
                  matches,
                  repairsOfSignature.getOrDefault(signature, 0L),
                  repairs.size(),
                  usual,
                  rows)) {
                doubtful.add(signature);
              }
            });
    return doubtful;
  }

  /**
   * Whether the matches of one signature are unlikely to be chance.
   *
   * @param alike how many repairs have the same signature
   * @param usual the bits of a signature that nearly all repairs have
   */
  private static boolean areTotals(
      List<Match> matches, long alike, int repairs, long usual, List<Entry> rows) {
    Entry first = matches.get(0).entry;
    boolean distinct = (usual & ~first.signature) != 0 || first.label == Label.POSSIBLE;
    boolean always = matches.size() >= NEARLY_ALL * (matches.size() + alike);
    boolean atEdge = first.line == rows.get(rows.size() - 1).line;
    boolean anonymous = (RowSignatures.identity(usual) & ~first.signature) != 0;
    int needed = matches.size() > 1 || (atEdge && anonymous) ? 2 : Summaries.FEWEST_SUMMED;
    int most = matches.stream().mapToInt(Match::summed).max().orElse(0);
    int covered = matches.stream().mapToInt(Match::summed).sum();
    boolean convincing =
        anonymous ? most >= needed || matches.size() > 2 : most >= needed && covered >= repairs;
    // A time lies near the mean far more often than near the sum, so one mean is no proof.
    return distinct && always && convincing && !(matches.size() == 1 && matches.get(0).isMean);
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
