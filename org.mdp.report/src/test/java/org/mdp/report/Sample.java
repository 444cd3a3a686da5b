package org.mdp.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyMap.Span;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.QueueMap;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.ServiceMeasures;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** A synthetic result, of which a test changes the fields that it is about. */
final class Sample {
  final String name;
  final Map<String, Double> parameters = new LinkedHashMap<>();
  final List<Comparison> comparisons = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();
  String server = "slow";
  String observation;
  Status status = Status.OPTIMAL;
  Cost cost;
  Integer period;
  boolean detailed = true;
  Rules rules;
  PolicyTable table;
  List<PolicyRow> rows;
  Simulation simulation;
  Shop shop;
  Double downShare;
  double onShare = 1;
  HorizonMeasures horizon;
  FixedOrder fixedOrder;
  final List<Requirement> required = new ArrayList<>();
  final List<QueueMap> queueMaps = new ArrayList<>();

  Sample(String name, double value) {
    this.name = name;
    cost = new Cost(value, value * (1 - 1e-8), value * (1 + 1e-8));
    rules = new Rules("policy " + name + " {\n    slow on when broken >= 1\n}", true, value);
    table =
        new PolicyTable(
            List.of("broken", "fast.status"),
            List.of(
                new PolicyTable.Row(List.of("0", "any"), List.of(), 0.25),
                new PolicyTable.Row(List.of("1..12", "idle, busy"), List.of("slow", "fast"), 0.75)),
            0);
  }

  Sample at(String parameter, double value) {
    parameters.put(parameter, value);
    return this;
  }

  Sample open(Status newStatus, double lowerBound) {
    status = newStatus;
    cost = new Cost(cost.value(), lowerBound, cost.upperBound());
    return this;
  }

  /** Gives it a shop in euros and hours, and a horizon of a year. */
  Sample reliable(double reliability) {
    shop = Shops.withServers(1);
    downShare = (1 - reliability) / 100;
    List<HorizonMeasures.Point> curve =
        List.of(new HorizonMeasures.Point(0, 1), new HorizonMeasures.Point(8760, reliability));
    horizon = new HorizonMeasures(8760, reliability, 8760 * downShare, 1e6, curve);
    return this;
  }

  Sample against(Comparison.Kind kind, Sample other) {
    comparisons.add(Comparison.of(kind, cost.value(), other.name, other.cost.value()));
    return this;
  }

  TaskResult result() {
    double total = cost.value() == null ? 0 : cost.value();
    return new TaskResult(
            name,
            parameters,
            observation,
            status,
            cost,
            new Run("policyIteration", 599, 0.25, 7, period),
            detailed ? new CostBreakdown(total / 4, total / 4, total / 2, 0, 0, 0) : null,
            detailed ? measures() : null,
            detailed ? new PolicyDescription(rules, table, map(), rows, queueMaps) : null,
            comparisons,
            warnings,
            simulation,
            shop,
            horizon,
            List.of(),
            fixedOrder)
        .checkedAgainst(required);
  }

  private Measures measures() {
    return new Measures(
        0.75,
        0.125,
        0.25,
        0.5,
        0.75,
        0.875,
        2.4,
        null,
        List.of(0.5, 0.25, 0.25),
        Map.of(server, new ServerMeasures(0.8185983, onShare, 0.39228, 1.6)),
        downShare == null ? null : new ServiceMeasures(downShare, 0.002, 480.0, 1.5, 0.25, 0.5),
        Map.of());
  }

  private PolicyMap map() {
    return new PolicyMap(
        List.of(server),
        List.of(List.of(), List.of(server)),
        List.of(
            new PolicyMap.Row(
                List.of("off"),
                List.of(new Span(0, 1, List.of(0), true), new Span(2, 12, List.of(1), false))),
            new PolicyMap.Row(List.of("busy"), List.of(new Span(1, 12, List.of(1, 0), true)))),
        0);
  }

  static ModelResult model(Sample... samples) {
    return model(Arrays.asList(samples), List.of());
  }

  static ModelResult model(List<Sample> samples, List<Failure> failures) {
    return new ModelResult(
        "Shop", List.of(), samples.stream().map(Sample::result).toList(), failures, List.of());
  }

  /** One task, whose cost is least at the given number of spares. */
  static List<Sample> sweep(int points, int cheapest) {
    return IntStream.range(0, points)
        .mapToObj(n -> new Sample("full", 100 + Math.abs(n - cheapest)).at("spares", n))
        .toList();
  }

  static FittedTime fit(String name, String source, Coxian time) {
    return new FittedTime(
        name,
        source,
        time,
        1664,
        0.5,
        0.26,
        -1234.56789,
        0.0312,
        List.of(
            new FittedTime.Bin(0, 0.5, 0.6, 0.55),
            new FittedTime.Bin(0.5, 1, 0.3, 0.35),
            new FittedTime.Bin(1, Double.POSITIVE_INFINITY, 0.1, 0.1)),
        List.of("12 times of zero were read as under 0.01."));
  }
}
