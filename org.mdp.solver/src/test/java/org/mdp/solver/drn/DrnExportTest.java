package org.mdp.solver.drn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.solver.drn.DrnText.optimum;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.Solver;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;

class DrnExportTest {
  private static final Expression BROKEN = Expression.ShopValue.BROKEN;

  /** Rodrigues and Carvalho (2001). */
  private static final Shop PAPER =
      new Shop(
          8,
          4,
          0.3,
          List.of(
              Server.single("slow", Coxian.erlang(4, 8), new ServerCosts(100, 10, 0)),
              Server.single(
                  "fast",
                  new Coxian(Coxian.erlang(7, 25).rates(), List.of(1.0, 1.0, 1.0, 1.0, 1.0, 0.25)),
                  new ServerCosts(400, 10, 0))),
          new ShopCosts(200, 10, 0));

  @Test
  void thePapersProcessHasItsOptimumAndReadableNames() throws IOException {
    String text = process(PAPER);

    assertThat(optimum(text)).isCloseTo(181.977443, within(1e-6));
    assertThat(text)
        .contains(
            "@nr_states\n599\n", "//[broken=3 & slow=phase2 & fast=off]", "action slow+fast [");
  }

  @Test
  void theChainWithHiddenPhasesCostsThePapersFigure() throws IOException {
    List<Expression> seen =
        List.of(
            BROKEN,
            new Expression.ServerValue("slow", Expression.Attribute.STATUS),
            new Expression.ServerValue("fast", Expression.Attribute.STATUS));
    Task partial = Task.observing("partial", new Observation("statuses", seen, false));

    assertThat(optimum(chain(PAPER, partial))).isCloseTo(182.632901, within(1e-6));
  }

  @Property(seed = "19", tries = 25)
  void exportsOfShopsWithAGroupCostWhatTheSolverSays(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Shop shop =
        new Shop(
            1 + random.nextInt(4),
            random.nextInt(3),
            0.1 + random.nextDouble(),
            List.of(
                Server.groupOf("técnico", 3, variableTime(random), costs(random)),
                Server.single("tecnico", variableTime(random), costs(random))),
            new ShopCosts(200, 5, 3));
    // Fewer members as more machines break: repairs stop at random, and only at visible epochs.
    Expression fewer =
        Expression.call(
            Operator.MAX,
            new Expression.Constant(1),
            Expression.call(Operator.MIN, Expression.ShopValue.WORKING, BROKEN));
    Policy odd =
        new Policy(
            "odd",
            new Observation("queue", List.of(BROKEN), false),
            List.of(new Policy.Rule("técnico", fewer, null)));

    Task full = Task.full("full");
    assertThat(optimum(process(shop))).isCloseTo(cost(shop, full), withinPercentage(2e-4));
    for (Task task : List.of(full, new Task.Evaluate(odd))) {
      assertThat(optimum(chain(shop, task))).isCloseTo(cost(shop, task), withinPercentage(2e-4));
    }
  }

  @Test
  void aShopTooLargeToListIsRefusedBeforeAnythingIsWritten() {
    Shop huge = new Shop(5_000_000, 0, 0.3, PAPER.servers(), PAPER.costs());
    StringBuilder out = new StringBuilder();

    assertThatThrownBy(() -> Drn.write(huge, out))
        .isInstanceOfSatisfying(
            ExportException.class, e -> assertThat(e.kind()).isEqualTo(Failure.Kind.TOO_LARGE));
    assertThat(out).isEmpty();
  }

  private static Coxian variableTime(Random random) {
    return new Coxian(
        List.of(1 + 5 * random.nextDouble(), 0.1 + random.nextDouble()), List.of(0.3));
  }

  private static ServerCosts costs(Random random) {
    return new ServerCosts(random.nextInt(60), random.nextInt(20), 1 + random.nextInt(9));
  }

  private static double cost(Shop shop, Task task) {
    return Solver.solve(SolverInput.of("shop", shop, task)).results().get(0).cost().value();
  }

  private static String process(Shop shop) throws IOException {
    StringBuilder out = new StringBuilder();
    Drn.write(shop, out);
    return out.toString();
  }

  private static String chain(Shop shop, Task task) throws IOException {
    StringBuilder out = new StringBuilder();
    Drn.write(shop, task, SolveOptions.defaults(), out);
    return out.toString();
  }
}
