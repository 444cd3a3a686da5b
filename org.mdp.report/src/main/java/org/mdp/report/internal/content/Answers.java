package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** What a result costs, and how far that can be trusted. */
public final class Answers {
  private Answers() {}

  /** Makes a table with a row for each featured result. */
  public static Table table(Overview overview) {
    boolean plain =
        overview.featured().stream()
            .allMatch(
                result ->
                    !overview.isSweep()
                        || overview.bestPointKind(result) == BestPointKind.CHEAPEST);
    List<Column> columns =
        List.of(
            Column.text("Task"),
            Column.text(plain ? "Cheapest at" : "At"),
            Column.number("Cost"),
            Column.text("Status"),
            Column.text("Proved bounds"),
            Column.text("Observing"),
            Column.text("Method"),
            Column.number("States"));
    List<Row> rows = new ArrayList<>();
    for (TaskResult result : overview.featured()) {
      rows.add(
          Row.of(
              result.name(),
              overview.isSweep()
                  ? overview.place(result.parameters()) + overview.bestPointKind(result).remark()
                  : "",
              result.cost().value() == null ? "-" : cost(result),
              status(result),
              bounds(result.cost()),
              overview.isSweep() || result.observation() == null ? "" : result.observation(),
              overview.isSweep() ? "" : method(result.run()),
              Numbers.count(result.run().states())));
    }
    return new Table(columns, 1, rows).withoutBlankColumns();
  }

  /** Tells whether the result has a cost that may stand as the answer. */
  public static boolean hasCost(TaskResult result) {
    return result.status() != Status.NOT_CONVERGED && result.cost().value() != null;
  }

  /** Tells whether nothing is left open: the policy is proved best, or was given. */
  public static boolean isSettled(TaskResult result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.EVALUATED;
  }

  /** Tells whether the shop is known, and nothing in it has a price. */
  static boolean isFree(TaskResult result) {
    Shop shop = result.shop();
    return shop != null
        && shop.costs().fixed() == 0
        && shop.costs().extras().isEmpty()
        && shop.classes().stream()
            .allMatch(each -> shop.lostProduction(each) == 0 && shop.waitingCost(each) == 0)
        && shop.servers().stream()
            .map(Server::costs)
            .allMatch(costs -> costs.repairing() + costs.activation() + costs.active() == 0);
  }

  /** Writes the policy's cost, or its bounds where the run stopped before the cost was known. */
  public static String cost(TaskResult result) {
    Cost cost = result.cost();
    return cost.value() != null
        ? Numbers.cost(cost.value())
        : Numbers.costRange(cost.lowerBound(), cost.upperBound());
  }

  public static String bounds(Cost cost) {
    return Numbers.lowerBound(cost.lowerBound()) + " to " + Numbers.upperBound(cost.upperBound());
  }

  /** Returns the policy's cost, for ranking, or infinity where it is not known. */
  public static double value(TaskResult result) {
    return requireNonNullElse(result.cost().value(), Double.POSITIVE_INFINITY);
  }

  public static String method(Run run) {
    return switch (run.method()) {
      case "policyIteration" -> "policy iteration";
      case "valueIteration" -> "value iteration";
      case "branchAndBound" -> "branch and bound";
      case "hordijkLoeve" -> "Hordijk-Loeve";
      default -> run.method();
    };
  }

  /** Returns the status as people spell it. */
  public static String status(TaskResult result) {
    return result.status() == Status.NOT_CONVERGED ? "not converged" : result.status().word();
  }

  /** Returns the status in a few plain words. */
  public static String meaning(Status status) {
    return switch (status) {
      case OPTIMAL -> "proved best";
      case BOUNDED -> "the best found, not proved";
      case LOCAL -> "a local optimum, not proved";
      case EVALUATED -> "the policy as written";
      case NOT_CONVERGED -> "stopped early";
    };
  }

  /** Says why a result is less than a proof, if it is. */
  static Optional<String> caveat(TaskResult result, String label) {
    return switch (result.status()) {
      case OPTIMAL, EVALUATED -> period(result.run()).map(text -> label + ": " + text);
      case BOUNDED ->
          Optional.of(
              label
                  + ": the search stopped before it had a proof. "
                  + possibleSaving(result.cost()));
      case LOCAL ->
          Optional.of(
              label
                  + ": "
                  + period(result.run()).map(text -> text + " ").orElse("")
                  + "This is a local optimum, and its lower bound is the cost with full"
                  + " information. "
                  + possibleSaving(result.cost()));
      case NOT_CONVERGED -> Optional.of(label + ": " + unfinished(result));
    };
  }

  private static String possibleSaving(Cost cost) {
    if (cost.gap() <= 1e-6) {
      return "Its bounds have met, so no policy is noticeably cheaper.";
    }
    return Double.isFinite(cost.gap())
        ? "A better policy could save at most " + Numbers.gap(cost.gap()) + "."
        : "A better policy may exist.";
  }

  private static Optional<String> period(Run run) {
    return Optional.ofNullable(run.period())
        .map(
            period ->
                period == 1
                    ? "Hordijk-Loeve settled on one rule (period 1)."
                    : "Hordijk-Loeve ended in a cycle of rules (period "
                        + period
                        + "), of which the cheapest is kept.");
  }

  private static String unfinished(TaskResult result) {
    String start = "the run stopped before it had converged. ";
    String amount = new Quantities(result.units()).costRate(cost(result));
    if (result.cost().value() != null) {
      return start
          + "The policy that it had reached costs "
          + amount
          + ". "
          + possibleSaving(result.cost());
    }
    boolean given = result.run().method().equals("evaluation");
    return start
        + "So far it is proved that "
        + (given ? "this policy" : "the best policy")
        + " costs "
        + amount
        + ".";
  }
}
