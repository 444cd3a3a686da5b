package org.mdp.solver.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.mdp.solver.internal.log.cell.Heading.Topic;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.internal.text.Numbers;

/** Looks in the times that are used for signs that they are not what a model needs. */
final class Doubts {
  private static final double DOMINANT_SHARE = 0.2;

  /**
   * The longest time dominates if it is this many times the mean of the others, or twice that in a
   * short log.
   */
  private static final double DOMINANT_RATIO = 10;

  private static final double NOTABLE_REPEATS = 0.1;
  private static final double LONGEST_NIGHT = 16 * 3600;

  private static final int FEWEST_COMPARED = 15;
  private static final double NOTABLY_LONGER = 1.3;

  /** Chance gives a larger t statistic about once in a thousand. */
  private static final double SIGNIFICANT = 3.1;

  private static final String EFFECT_OF_WAITING =
      " The model adds its own queue, so waiting would count twice: it would overstate the load,"
          + " the downtime and the worth of more repairers. Use the start of the work, if it is logged.";

  private Doubts() {}

  /** Warns of a longest time that alone moves the mean, as a code for "unknown" does. */
  static void noteDominantTime(List<Entry> used, Notes notes) {
    double longest = used.stream().mapToDouble(entry -> entry.time).max().orElse(0);
    List<Integer> lines = new ArrayList<>();
    double count = 0;
    double otherCount = 0;
    double otherSum = 0;
    for (Entry entry : used) {
      if (entry.time == longest) {
        lines.add(entry.line);
        count += entry.count;
      } else {
        otherCount += entry.count;
        otherSum += entry.count * entry.time;
      }
    }
    double sum = otherSum + count * longest;
    if (otherCount >= 2 * count
        && otherSum > 0
        && count * longest >= DOMINANT_SHARE * sum
        && longest
            >= DOMINANT_RATIO * (otherCount < FEWEST_COMPARED ? 2 : 1) * otherSum / otherCount) {
      notes.warn(
          "The time "
              + Numbers.of(longest)
              + " in "
              + Tally.rows(lines)
              + " dominates the mean, which is "
              + Numbers.rough(sum / (count + otherCount))
              + " with it and "
              + Numbers.rough(otherSum / otherCount)
              + " without. If it is a slip or stands for \"unknown\", correct it or empty the cell.");
    }
  }

  /** Warns of rows that repeat the one before, as an order's row for each worker does. */
  static void noteRepeats(List<Entry> used, Notes notes) {
    List<Integer> lines = new ArrayList<>();
    for (int i = 1; i < used.size(); i++) {
      Entry row = used.get(i);
      if (row.start.day() != null
          && row.end.hasClock()
          && row.start.equals(used.get(i - 1).start)
          && row.end.equals(used.get(i - 1).end)) {
        lines.add(row.line);
      }
    }
    if (lines.size() > NOTABLE_REPEATS * used.size()) {
      notes.warn(
          "Some rows have the start and the end of the row before: "
              + Tally.rows(lines)
              + ". Each counts as a repair; if a repair has a row for each worker or part, keep only one.");
    }
  }

  /** Warns of a repair that is long only because its times of day run past midnight. */
  static void noteOvernight(List<Entry> used, double secondsInUnit, Notes notes) {
    List<Integer> lines =
        used.stream()
            .filter(row -> Dates.runsPastMidnight(row) && row.time * secondsInUnit > LONGEST_NIGHT)
            .map(row -> row.line)
            .toList();
    if (!lines.isEmpty()) {
      notes.warn(
          "Running past midnight gives over 16 hours in "
              + Tally.rows(lines)
              + ". Check that the start and the end are not swapped.");
    }
  }

  /**
   * Notes when the times seem to include waiting for a repairer.
   *
   * @param first the column at which the times start, or that holds them
   * @param secondsInUnit the length of the times' unit
   */
  static void noteWaiting(List<Entry> used, Column first, double secondsInUnit, Notes notes) {
    double ratio = slowdownWhenBusy(used, secondsInUnit);
    if (ratio >= NOTABLY_LONGER) {
      notes.warn(
          "Repairs that began while more were under way took "
              + Numbers.rough(ratio)
              + " times as long, as when the times include waiting."
              + EFFECT_OF_WAITING);
    } else if (first.heading.has(Topic.WAITING)) {
      notes.add(
          "Going by the name "
              + first.label()
              + ", the times may include waiting for a repairer."
              + EFFECT_OF_WAITING);
    }
  }

  /**
   * The ratio of the geometric mean times of the repairs that began with more than the median
   * number under way, and of the others. It is 1 unless Welch's t-test finds a difference.
   */
  private static double slowdownWhenBusy(List<Entry> used, double secondsInUnit) {
    List<Entry> repairs =
        used.stream()
            .filter(entry -> !Double.isNaN(entry.began) && !entry.open && entry.time > 0)
            .sorted(Comparator.comparingDouble(entry -> entry.began))
            .toList();
    if (repairs.size() < 2 * FEWEST_COMPARED) {
      return 1;
    }
    int[] underWay = new int[repairs.size()];
    PriorityQueue<Double> ends = new PriorityQueue<>();
    for (int i = 0; i < underWay.length; i++) {
      Entry repair = repairs.get(i);
      // A margin of one second keeps a repair that starts as another ends from overlapping it.
      while (!ends.isEmpty() && ends.element() <= repair.began + 1) {
        ends.remove();
      }
      underWay[i] = ends.size();
      ends.add(repair.began + repair.time * secondsInUnit);
    }
    int median = Arrays.stream(underWay).sorted().toArray()[underWay.length / 2];
    Logarithms quiet = new Logarithms();
    Logarithms busy = new Logarithms();
    for (int i = 0; i < underWay.length; i++) {
      (underWay[i] > median ? busy : quiet).add(repairs.get(i).time);
    }
    double difference = busy.mean() - quiet.mean();
    boolean significant =
        difference > SIGNIFICANT * Math.sqrt(busy.varianceOfMean() + quiet.varianceOfMean());
    return busy.count >= FEWEST_COMPARED && significant ? Math.exp(difference) : 1;
  }

  private static final class Logarithms {
    private int count;
    private double sum;
    private double squares;

    void add(double time) {
      count++;
      sum += Math.log(time);
      squares += Math.log(time) * Math.log(time);
    }

    double mean() {
      return sum / count;
    }

    double varianceOfMean() {
      return Math.max(0, squares - sum * mean()) / (count - 1) / count;
    }
  }
}
