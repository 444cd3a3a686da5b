package org.mdp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Simulation.Estimate;
import org.mdp.solver.result.TaskResult;

/**
 * Simulated intervals beside the computed values.
 *
 * @param verdict how many of them agree
 */
public record SimulationCheck(String title, Table table, String verdict) {
  private static final int MOST_SWEEP_ROWS = 200;

  /**
   * Returns a check of each featured result that was simulated, and one of the whole of a sweep.
   */
  public static List<SimulationCheck> of(Overview overview) {
    List<SimulationCheck> checks = new ArrayList<>();
    for (TaskResult result : overview.featured()) {
      Simulation simulation = result.simulation();
      if (simulation != null) {
        checks.add(ofOne(overview.label(result), result, simulation));
        if (simulation.trueTimes() != null) {
          checks.add(
              ofTrueTimes(overview.label(result), result, simulation, simulation.trueTimes()));
        }
      }
    }
    if (overview.isSweep()) {
      ofSweep(overview).ifPresent(checks::add);
    }
    return checks;
  }

  private static SimulationCheck ofOne(String label, TaskResult result, Simulation simulation) {
    String title =
        "Simulation of "
            + label
            + " (seed "
            + simulation.seed()
            + ", "
            + Numbers.count(simulation.events(), "event")
            + ")";
    List<Row> rows =
        simulation.estimates().stream()
            .map(each -> row(labelOf(each, result), each, "NO"))
            .toList();
    StringJoiner verdict = new StringJoiner(" ").add(verdict(simulation.estimates(), simulation));
    simulation.notes().forEach(note -> verdict.add(note.message()));
    return new SimulationCheck(
        title, table("Measure", "Agrees", simulation, rows), verdict.toString());
  }

  private static SimulationCheck ofTrueTimes(
      String label, TaskResult result, Simulation simulation, Simulation.TrueTimes run) {
    List<Row> rows =
        run.estimates().stream().map(each -> row(labelOf(each, result), each, "no")).toList();
    return new SimulationCheck(
        "The policy of " + label + " with the true times (" + String.join(", ", run.times()) + ")",
        table("Measure", "As computed", simulation, rows),
        costOf(run.estimates())
            .map(cost -> effect(cost, run.estimates()))
            .orElse("With the true times, the simulation did not reach the long run."));
  }

  private static String effect(Estimate cost, List<Estimate> all) {
    String advice =
        all.stream().allMatch(Estimate::agrees)
            ? "No figure differs by more than chance explains."
            : "Where a figure differs, trust the simulated one; more 'phases' may narrow the gap.";
    if (cost.computed() == 0) {
      return advice;
    }
    double change = 100 * (cost.mean() / cost.computed() - 1);
    return String.format(
        Locale.ROOT,
        "The true times move the cost by %+.1f%%, give or take %.1f%%. %s",
        change,
        100 * cost.halfWidth() / cost.computed(),
        advice);
  }

  private static Optional<Estimate> costOf(List<Estimate> estimates) {
    return estimates.stream().filter(each -> each.measure().equals("cost")).findFirst();
  }

  private static String labelOf(Estimate estimate, TaskResult result) {
    if (estimate.measure().equals("cost")) {
      return "Cost";
    }
    Measure measure =
        Measure.OF_HORIZON.stream()
            .filter(each -> estimate.measure().equals("horizon." + each.word()))
            .findFirst()
            .orElseGet(() -> Measure.named(estimate.measure()));
    return measure.labelWithUnit(result);
  }

  private static Optional<SimulationCheck> ofSweep(Overview overview) {
    List<Estimate> costs = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    Simulation last = null;
    boolean tooMany = false;
    for (TaskResult result : overview.result().results()) {
      Simulation simulation = result.simulation();
      if (simulation == null) {
        continue;
      }
      last = simulation;
      Optional<Estimate> cost = costOf(simulation.estimates());
      if (cost.isEmpty()) {
        rows.add(
            new Row(
                List.of(
                    overview.label(result), Answers.cost(result), "-", "-", "too short to tell"),
                true));
      } else {
        costs.add(cost.get());
        rows.add(row(overview.label(result), cost.get(), "NO"));
      }
      tooMany |= rows.size() > MOST_SWEEP_ROWS;
      if (tooMany) {
        rows = new ArrayList<>(rows.stream().filter(Row::stressed).limit(MOST_SWEEP_ROWS).toList());
      }
    }
    if (last == null) {
      return Optional.empty();
    }
    String title =
        tooMany
            ? "Costs that the simulation does not confirm (the first "
                + MOST_SWEEP_ROWS
                + " at most)"
            : "Simulated cost at every point";
    return Optional.of(
        new SimulationCheck(title, table("Task", "Agrees", last, rows), verdict(costs, last)));
  }

  private static Table table(
      String subject, String question, Simulation simulation, List<Row> rows) {
    return new Table(
        List.of(
            Column.text(subject),
            Column.number("Computed"),
            Column.number("Simulated"),
            Column.text(confidence(simulation) + " confidence interval"),
            Column.text(question)),
        1,
        rows);
  }

  private static Row row(String label, Estimate estimate, String miss) {
    double size = Math.max(Math.abs(estimate.computed()), Math.abs(estimate.mean()));
    // No measure is negative, and no share is above 1.
    double low = Math.max(0, estimate.mean() - estimate.halfWidth());
    double high =
        Math.min(
            Measure.named(estimate.measure()).share() ? 1 : Double.MAX_VALUE,
            estimate.mean() + estimate.halfWidth());
    return new Row(
        List.of(
            label,
            Numbers.part(estimate.computed(), size),
            Numbers.part(estimate.mean(), size),
            Numbers.part(low, size) + " to " + Numbers.part(high, size),
            estimate.agrees() ? "yes" : miss),
        !estimate.agrees());
  }

  private static String verdict(List<Estimate> estimates, Simulation simulation) {
    if (estimates.isEmpty()) {
      return "The simulation did not reach the long run, so it neither confirms nor contradicts the computed figures.";
    }
    long misses = estimates.stream().filter(estimate -> !estimate.agrees()).count();
    if (misses == 0) {
      return "Every computed value lies within its interval.";
    }
    return misses
        + " of "
        + estimates.size()
        + " computed values "
        + (misses == 1 ? "lies" : "lie")
        + " outside the interval. By chance that happens in about "
        + Numbers.literal(100 * (1 - simulation.confidence()), 3)
        + "% of simulations, and more often where an event is rare: try another --seed.";
  }

  private static String confidence(Simulation simulation) {
    return Numbers.literal(100 * simulation.confidence(), 6) + "%";
  }
}
