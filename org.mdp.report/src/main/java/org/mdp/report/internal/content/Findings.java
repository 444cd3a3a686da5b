package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** The sentences under the costs: what the tasks' differences mean, and what is not proved. */
public final class Findings {
  private static final double ROUNDING = 1e-7;

  private Findings() {}

  public static List<String> of(Overview overview) {
    List<String> sentences = new ArrayList<>(doubts(overview));
    for (TaskResult result : overview.isFree() ? List.<TaskResult>of() : overview.featured()) {
      for (Comparison comparison : result.comparisons()) {
        TaskResult other = overview.beside(result, comparison.with());
        if (areComparable(result, other) && !isSumOfSteps(overview, result, comparison)) {
          String place = overview.place(result.parameters());
          sentences.add(
              sentence(result, comparison, other, place.isEmpty() ? "" : "at " + place + ", ")
                  + reservation(result, comparison, other));
        }
      }
    }
    for (TaskResult result : overview.featured()) {
      sentences.addAll(ofOne(result, overview.label(result)));
    }
    unseenPhases(overview.featured()).ifPresent(sentences::add);
    return sentences;
  }

  /** Those about one result by itself. */
  public static List<String> ofOne(TaskResult result, String label) {
    List<String> sentences = new ArrayList<>();
    order(result).ifPresent(text -> sentences.add(label + ": " + text));
    Answers.caveat(result, label).ifPresent(sentences::add);
    return sentences;
  }

  /** Phases are mostly a device of the model. One that observes less has thought of that. */
  private static Optional<String> unseenPhases(List<TaskResult> results) {
    if (results.stream()
        .anyMatch(result -> result.observation() != null && result.status() != Status.EVALUATED)) {
      return Optional.empty();
    }
    return results.stream()
        .filter(result -> result.status() != Status.EVALUATED && result.policy() != null)
        .filter(
            result -> requireNonNull(result.policy()).rules().text().matches("(?s).*\\.phase\\b.*"))
        .findFirst()
        .map(
            result ->
                result.name()
                    + ": its rules read the phase of a repair or set-up. If no one can see that, add a"
                    + " task that is 'observing' only the machines' counts and the servers' statuses.");
  }

  /** Which class to repair first, or what it would cost never to change that. */
  private static Optional<String> order(TaskResult result) {
    FixedOrder order = result.fixedOrder();
    if (order == null || !Answers.hasCost(result)) {
      return Optional.empty();
    }
    String classes = String.join(" before ", order.classes());
    double own = Answers.value(result);
    double extra = order.cost() - own;
    if (extra <= ROUNDING * own + (Answers.isSettled(result) ? width(result.cost()) : 0)) {
      return Optional.of("repair " + classes + ".");
    }
    return Optional.of(
        "what to repair first depends on the state. The best fixed order"
            + (order.proved() ? ", " : " found, ")
            + classes
            + ", would cost "
            + new Quantities(result.units()).costRate(Numbers.cost(order.cost()))
            + (own > 0 ? ", " + Numbers.percent(100 * extra / own) + " more." : "."));
  }

  /** What might overturn a sweep's cheapest points. Tasks in the same doubt share a sentence. */
  private static List<String> doubts(Overview overview) {
    Map<Long, List<String>> tasks = new LinkedHashMap<>();
    for (TaskResult best : overview.featured()) {
      if (best.meetsRequirements() && !overview.isFree()) {
        tasks.computeIfAbsent(overview.rivals(best), count -> new ArrayList<>()).add(best.name());
      }
    }
    tasks.remove(0L);
    List<String> sentences = new ArrayList<>();
    tasks.forEach(
        (rivals, names) ->
            sentences.add(
                String.join(", ", names)
                    + ": the cheapest point is not certain, since "
                    + Numbers.count(rivals, "other point")
                    + " without a proved cost could be cheaper."));
    return sentences;
  }

  /** Whether a proved task sees something in between, so that two other sentences say as much. */
  private static boolean isSumOfSteps(Overview overview, TaskResult result, Comparison comparison) {
    return sightsOf(result).anyMatch(comparison.with()::equals)
        && sightsOf(result)
            .flatMap(name -> Stream.ofNullable(overview.beside(result, name)))
            .filter(between -> Answers.isSettled(between) && overview.isFeatured(between))
            .anyMatch(between -> sightsOf(between).anyMatch(comparison.with()::equals));
  }

  private static Stream<String> sightsOf(TaskResult result) {
    return result.comparisons().stream()
        .filter(comparison -> comparison.kind() == Comparison.Kind.SIGHT)
        .map(Comparison::with);
  }

  /** The other is null where the comparison is with an optimum that no task asked for. */
  static boolean areComparable(TaskResult result, @Nullable TaskResult other) {
    return Answers.hasCost(result) && (other == null || Answers.hasCost(other));
  }

  /** Whether the difference is within what the two results' own accuracy leaves open. */
  static boolean isNil(TaskResult result, Comparison comparison, @Nullable TaskResult other) {
    double noise = ROUNDING * Math.abs(result.cost().upperBound());
    if (Answers.isSettled(result) && (other == null || Answers.isSettled(other))) {
      noise += width(result.cost()) + (other == null ? 0 : width(other.cost()));
    }
    return Math.abs(comparison.extraCost()) <= noise;
  }

  private static double width(Cost cost) {
    return cost.upperBound() - cost.lowerBound();
  }

  private static String sentence(
      TaskResult result, Comparison comparison, @Nullable TaskResult other, String place) {
    boolean sight = comparison.kind() == Comparison.Kind.SIGHT;
    boolean seesAll = other != null && other.observation() == null;
    boolean nil = isNil(result, comparison, other);
    String saving = nil || comparison.extraCost() < 0 ? "No saving" : "Saving";
    String topic = !sight ? saving : seesAll ? "Not seeing" : "Extra sight";
    String start = topic + ": " + place + result.name() + " costs ";
    if (nil) {
      return start + "the same as " + comparison.with() + ".";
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
        !sight
            ? "Changing over saves "
            : seesAll ? "Seeing everything is worth " : "The finer observation is worth ";
    return start + size + " more than " + comparison.with() + ". " + gain + amount + ".";
  }

  /** Where a figure rests on a policy that is not proved best, says what is proved about it. */
  private static String reservation(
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
