package org.mdp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  /** One for each featured result that was simulated, and one for the whole of a sweep. */
  public static List<SimulationCheck> of(Overview overview) {
    List<SimulationCheck> checks = new ArrayList<>();
    for (TaskResult result : overview.featured()) {
      Simulation simulation = result.simulation();
      if (simulation != null) {
        checks.add(ofOne(overview.label(result), simulation));
      }
    }
    if (overview.isSweep()) {
      ofSweep(overview).ifPresent(checks::add);
    }
    return checks;
  }

  private static SimulationCheck ofOne(String label, Simulation simulation) {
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
            .map(each -> row(Measure.labelOf(each.measure()), each))
            .toList();
    return new SimulationCheck(
        title, table("Measure", simulation, rows), verdict(simulation.estimates(), simulation));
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
      if (simulation.estimates().isEmpty()) {
        rows.add(
            new Row(
                List.of(
                    overview.label(result), Answers.cost(result), "-", "-", "too short to tell"),
                true));
      }
      for (Estimate estimate : simulation.estimates()) {
        if (estimate.measure().equals("cost")) {
          costs.add(estimate);
          rows.add(row(overview.label(result), estimate));
        }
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
    return Optional.of(new SimulationCheck(title, table("Task", last, rows), verdict(costs, last)));
  }

  private static Table table(String subject, Simulation simulation, List<Row> rows) {
    return new Table(
        List.of(
            Column.text(subject),
            Column.number("Computed"),
            Column.number("Simulated"),
            Column.text(confidence(simulation) + " confidence interval"),
            Column.text("Agrees")),
        1,
        rows);
  }

  private static Row row(String label, Estimate estimate) {
    double size = Math.max(Math.abs(estimate.computed()), Math.abs(estimate.mean()));
    // No measure is negative, and no share is above 1.
    double low = Math.max(0, estimate.mean() - estimate.halfWidth());
    double high =
        Math.min(
            Measure.isShare(estimate.measure()) ? 1 : Double.MAX_VALUE,
            estimate.mean() + estimate.halfWidth());
    return new Row(
        List.of(
            label,
            Numbers.part(estimate.computed(), size),
            Numbers.part(estimate.mean(), size),
            Numbers.part(low, size) + " to " + Numbers.part(high, size),
            estimate.agrees() ? "yes" : "NO"),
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
