package org.mdp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.TaskResult;

/** Says how much more one task costs than another, and how far that figure is proved. */
final class Comparisons {
  /** Costs that differ by less than this share differ only by rounding. */
  static final double ROUNDING = 1e-7;

  private Comparisons() {}

  static List<String> of(Overview overview) {
    List<String> sentences = new ArrayList<>();
    for (TaskResult result : overview.isFree() ? List.<TaskResult>of() : overview.featured()) {
      for (Comparison comparison : result.comparisons()) {
        TaskResult other = overview.beside(result, comparison.with());
        if (areComparable(result, other) && !isImpliedByOthers(overview, result, comparison)) {
          String place = overview.place(result.parameters());
          sentences.add(
              sentence(result, comparison, other, place.isEmpty() ? "" : "at " + place + ", ")
                  + provedRange(result, comparison, other));
        }
      }
    }
    return sentences;
  }

  /**
   * Tells whether a proved task observes something in between, so that its two comparisons imply
   * this one.
   */
  private static boolean isImpliedByOthers(
      Overview overview, TaskResult result, Comparison comparison) {
    return tasksThatSeeMore(result).anyMatch(comparison.with()::equals)
        && tasksThatSeeMore(result)
            .flatMap(name -> Stream.ofNullable(overview.beside(result, name)))
            .filter(between -> Answers.isSettled(between) && overview.isFeatured(between))
            .anyMatch(between -> tasksThatSeeMore(between).anyMatch(comparison.with()::equals));
  }

  private static Stream<String> tasksThatSeeMore(TaskResult result) {
    return result.comparisons().stream()
        .filter(comparison -> comparison.kind() == Comparison.Kind.SIGHT)
        .map(Comparison::with);
  }

  /** The other is null where the comparison is with an optimum that no task asked for. */
  static boolean areComparable(TaskResult result, @Nullable TaskResult other) {
    return Answers.hasCost(result) && (other == null || Answers.hasCost(other));
  }

  /** Tells whether the difference is within what the two results' own accuracy leaves open. */
  static boolean isNegligible(
      TaskResult result, Comparison comparison, @Nullable TaskResult other) {
    double noise = ROUNDING * Math.abs(result.cost().upperBound());
    if (Answers.isSettled(result) && (other == null || Answers.isSettled(other))) {
      noise += width(result.cost()) + (other == null ? 0 : width(other.cost()));
    }
    return Math.abs(comparison.extraCost()) <= noise;
  }

  static double width(Cost cost) {
    return cost.upperBound() - cost.lowerBound();
  }

  private static String sentence(
      TaskResult result, Comparison comparison, @Nullable TaskResult other, String place) {
    boolean ofObservations = comparison.kind() == Comparison.Kind.SIGHT;
    boolean seesAll = other != null && other.observation() == null;
    boolean negligible = isNegligible(result, comparison, other);
    String saving = negligible || comparison.extraCost() < 0 ? "No saving" : "Saving";
    String topic = !ofObservations ? saving : seesAll ? "Not seeing" : "Extra sight";
    String start = topic + ": " + place + result.name() + " costs ";
    if (negligible) {
      return start
          + "the same as "
          + comparison.with()
          + (ofObservations ? ". Seeing more saves nothing." : ".");
    }
    String amount =
        new Quantities(result.units())
            .costRate(Numbers.difference(Math.abs(comparison.extraCost())));
    Double percent = comparison.percent();
    String size = percent == null ? amount : Numbers.percent(Math.abs(percent));
    if (comparison.extraCost() < 0) {
      return start + size + " less than " + comparison.with() + ".";
    }
    String gain =
        !ofObservations
            ? "Changing over saves "
            : seesAll ? "Seeing everything is worth " : "The finer observation is worth ";
    return start + size + " more than " + comparison.with() + ". " + gain + amount + ".";
  }

  /** Says what is proved about a difference that rests on a policy which is not proved best. */
  private static String provedRange(
      TaskResult result, Comparison comparison, @Nullable TaskResult other) {
    if (other == null) {
      return "";
    }
    // A saving starts from the policy at hand, whether or not that is the best of its kind.
    boolean ownOpen = comparison.kind() == Comparison.Kind.SIGHT && !Answers.isSettled(result);
    List<String> open = new ArrayList<>();
    if (ownOpen) {
      open.add(result.name() + " is only " + result.status().word());
    }
    if (!Answers.isSettled(other)) {
      open.add(other.name() + " is only " + other.status().word());
    }
    if (open.isEmpty()) {
      return "";
    }
    Double value = result.cost().value();
    double most = value == null ? result.cost().upperBound() : value;
    double least = ownOpen ? result.cost().lowerBound() : most;
    return " As "
        + String.join(" and ", open)
        + ", the figure is not proved: the true one lies between "
        + Numbers.roughLowerBound(Math.max(0, least - other.cost().upperBound()))
        + " and "
        + Numbers.roughUpperBound(most - other.cost().lowerBound())
        + ".";
  }
}
