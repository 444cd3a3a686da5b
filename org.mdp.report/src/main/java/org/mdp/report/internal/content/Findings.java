package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** The sentences under the costs: what the tasks' differences mean, and what is not proved. */
public final class Findings {

  private Findings() {}

  public static List<String> of(Overview overview) {
    List<String> sentences = new ArrayList<>(uncertainOptima(overview));
    sentences.addAll(Comparisons.of(overview));
    for (TaskResult result : overview.featured()) {
      sentences.addAll(ofOne(result, overview.label(result)));
    }
    unseenPhases(overview.featured()).ifPresent(sentences::add);
    return sentences;
  }

  /** Returns the sentences about one result by itself. */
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

  /** Says which class to repair first, or what it would cost never to change that. */
  private static Optional<String> order(TaskResult result) {
    FixedOrder order = result.fixedOrder();
    if (order == null || !Answers.hasCost(result)) {
      return Optional.empty();
    }
    String classes = String.join(" before ", order.classes());
    double own = Answers.value(result);
    double extra = order.cost() - own;
    if (extra
        <= Comparisons.ROUNDING * own
            + (Answers.isSettled(result) ? Comparisons.width(result.cost()) : 0)) {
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

  /**
   * Says where an unproved point might beat a sweep's cheapest. Tasks that are alike share a
   * sentence.
   */
  private static List<String> uncertainOptima(Overview overview) {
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
}
