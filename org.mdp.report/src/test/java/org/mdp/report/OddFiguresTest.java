package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Requirement;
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
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.RequirementCheck;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.ServiceMeasures;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** A stored result may have been edited or damaged, and can then hold any figure at all. */
class OddFiguresTest {
  private static final double[] FIGURES = {
    0,
    -0.0,
    1,
    -1,
    0.5,
    1e300,
    Double.MIN_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  private Random random;

  @Property(seed = "1", tries = 200)
  void everyFormIsStillWritten(@ForAll long seed) {
    random = new Random(seed);
    List<TaskResult> results = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      results.add(result());
    }
    Failure failure = new Failure(Failure.Kind.CANCELLED, null, parameters(), "Stopped.");
    FittedTime.Bin bin = new FittedTime.Bin(any(), any(), any(), any());
    FittedTime fit =
        new FittedTime(
            "", "", Coxian.exponential(1), 0, any(), any(), any(), any(), some(bin), List.of());
    ModelResult model = new ModelResult("Shop", some("x"), results, some(failure), some(fit));

    assertThat(TextReport.render(model)).startsWith("Shop").doesNotContain("NaN");
    assertThat(CsvReport.render(model).lines()).hasSizeGreaterThan(results.size());
    assertThat(HtmlReport.render(model)).contains("<h1>Shop</h1>");
  }

  private TaskResult result() {
    Status status = List.of(Status.values()).get(random.nextInt(Status.values().length));
    Measures measures =
        new Measures(
            any(),
            any(),
            any(),
            any(),
            any(),
            any(),
            any(),
            any(),
            some(any()),
            Map.of("", new ServerMeasures(any(), any(), any(), any(), perhaps(any()))),
            perhaps(
                new ServiceMeasures(any(), any(), perhaps(any()), any(), any(), perhaps(any()))),
            Map.of());
    List<String> keys = Requirement.measures(Shops.plant());
    Requirement requirement =
        new Requirement(
            keys.get(random.nextInt(keys.size())), random.nextBoolean(), random.nextInt(3) - 1);
    HorizonMeasures horizon =
        new HorizonMeasures(
            any(), any(), any(), any(), some(new HorizonMeasures.Point(any(), any())));
    Simulation.Estimate estimate = new Simulation.Estimate("cost", any(), any(), any());
    return new TaskResult(
        task(),
        parameters(),
        null,
        status,
        new Cost(perhaps(any()), any(), any()),
        new Run("", 0, any(), 0, null),
        perhaps(new CostBreakdown(any(), any(), any(), any(), any(), any())),
        perhaps(measures),
        perhaps(policy()),
        some(new Comparison(Comparison.Kind.SIGHT, task(), any(), perhaps(any()))),
        List.of(),
        perhaps(new Simulation(0, 0, any(), any(), some(estimate))),
        perhaps(random.nextBoolean() ? Shops.plant() : Shops.withServers(random.nextInt(2))),
        perhaps(horizon),
        some(new RequirementCheck(requirement, perhaps(any()))),
        perhaps(new FixedOrder(List.of("a", "b"), any(), true)));
  }

  private PolicyDescription policy() {
    PolicyMap.Span span = new PolicyMap.Span(0, Integer.MAX_VALUE, some(0), random.nextBoolean());
    return new PolicyDescription(
        new Rules("policy a {}", random.nextBoolean(), perhaps(any())),
        new PolicyTable(List.of(), some(new PolicyTable.Row(List.of(), List.of(), any())), 1),
        new PolicyMap(
            List.of(""), List.of(some("")), some(new PolicyMap.Row(List.of(""), some(span))), 0),
        perhaps(List.of()));
  }

  private Map<String, Double> parameters() {
    return switch (random.nextInt(3)) {
      case 0 -> Map.of();
      case 1 -> Map.of("x", any());
      default -> new TreeMap<>(Map.of("x", any(), "y", any()));
    };
  }

  private String task() {
    return random.nextBoolean() ? "a" : "b";
  }

  private double any() {
    return FIGURES[random.nextInt(FIGURES.length)];
  }

  private <T> T perhaps(T value) {
    return random.nextInt(4) == 0 ? null : value;
  }

  private <T> List<T> some(T value) {
    return random.nextInt(4) == 0 ? List.of() : List.of(value);
  }
}
