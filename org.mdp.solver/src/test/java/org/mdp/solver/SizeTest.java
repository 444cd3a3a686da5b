package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

class SizeTest {
  private static Shop crew(int machines, int groups, int members, int phases) {
    List<Server> servers =
        IntStream.range(0, groups)
            .mapToObj(
                i ->
                    new Server(
                        "s" + i,
                        members,
                        members > 1,
                        Coxian.erlang(phases, 8),
                        new ServerCosts(1, 1, 1)))
            .toList();
    return new Shop(machines, 0, 0.1, servers, new ShopCosts(1, 1, 0));
  }

  private static Failure refusal(Shop shop, long memory) {
    ModelResult result =
        Solver.solve(
            SolverInput.of("Big", shop, Task.full("full")),
            SolveOptions.defaults().withMemoryLimit(memory));
    assertThat(result.results()).isEmpty();
    assertThat(result.failures().get(0).kind()).isEqualTo(Failure.Kind.TOO_LARGE);
    return result.failures().get(0);
  }

  @Test
  void aModelThatCannotFitIsRefusedWithItsSizeTheHeapAndAdvice() {
    Shop shop = crew(300, 6, 1, 4);
    assertThat(refusal(shop, 256 << 20).message())
        .contains(String.format(Locale.ROOT, "%,d states", Solver.size(shop).states()))
        .containsPattern("needs about [\\d,]+ MB of heap, but 256 MB")
        .contains("-Xmx", "as one group", "fewer than 4 phases");
  }

  @Test
  void countsBeyondEveryPrimitiveTypeAreExact() {
    Shop shop = crew(Limits.MACHINES, 64, 1, Limits.PHASES);
    // Above the first 64 levels: each server off or in a phase, or just one of them idle.
    BigInteger inALevel = BigInteger.valueOf(201).pow(63).multiply(BigInteger.valueOf(201 + 64));
    Shop smaller = crew(Limits.MACHINES - 1, 64, 1, Limits.PHASES);
    assertThat(Solver.size(shop).states().subtract(Solver.size(smaller).states()))
        .isEqualTo(inALevel);
    assertThat(refusal(shop, Long.MAX_VALUE).message()).contains("at any heap size");
  }

  @Test
  void aHugeGroupIsRefusedToo() {
    assertThat(refusal(crew(2_000, 1, Limits.GROUP_SIZE, Limits.PHASES), 1L << 40).message())
        .contains("e+");
  }

  @Test
  void phasesThatCannotBeEnteredAddNoStates() {
    Coxian cut = new Coxian(List.of(8.0, 8.0, 1.0), List.of(1.0, 0.0));
    Shop shop = crew(5, 2, 1, 2);
    Shop padded =
        Shops.withServers(shop, server -> Server.single(server.name(), cut, server.costs()));
    assertThat(Solver.size(padded).states()).isEqualTo(Solver.size(shop).states());
    assertThat(Shops.full(padded).cost().value()).isEqualTo(Shops.full(shop).cost().value());
  }

  @Test
  void aSearchWithTooManyCellsAndActionsIsRefusedAndTheOtherTasksAreSolved() {
    List<MachineClass> classes =
        IntStream.range(0, 8)
            .mapToObj(i -> MachineClass.of("c" + i, i < 4 ? 2 : 1, 0, 0.1))
            .toList();
    Server fitter = Server.single("fitter", Coxian.exponential(8), new ServerCosts(1, 1, 1));
    Shop shop = new Shop(classes, List.of(fitter), new ShopCosts(9, 1, 0), null, Units.NONE);
    Observation queues =
        new Observation(
            "queues", classes.stream().map(each -> Terms.broken(each.name())).toList(), false);
    Task always = new Task.Evaluate(Terms.policy(null, Terms.on("fitter")));

    ModelResult result =
        Solver.solve(
            SolverInput.of("Big", shop, Task.observing("seen", queues), always),
            SolveOptions.defaults().withMemoryLimit(Long.MAX_VALUE));

    // There are 3^4 * 2^4 backlogs, and 8! orders with the fitter on or off.
    assertThat(result.failures())
        .singleElement()
        .satisfies(
            failure -> assertThat(failure.kind()).isEqualTo(Failure.Kind.TOO_LARGE),
            failure -> assertThat(failure.message()).contains("1,296", "80,640"));
    assertThat(result.results()).extracting(TaskResult::name).containsExactly(always.name());
  }
}
