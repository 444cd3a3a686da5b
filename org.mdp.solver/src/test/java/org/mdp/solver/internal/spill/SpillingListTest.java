package org.mdp.solver.internal.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mdp.solver.Solver;
import org.mdp.solver.input.ComputedList;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.TaskResult;

class SpillingListTest {
  @Test
  void pointsComeBackFromTheFileAsTheyWere() {
    List<Study.Point> points =
        IntStream.rangeClosed(1, 5000)
            .<Study.Point>mapToObj(
                n ->
                    n % 100 == 0
                        ? new Study.Ready(input(n))
                        : new Study.Invalid(Map.of("n", n % 7 == 0 ? Double.NaN : -0.0), "é" + n))
            .toList();
    assertThat(spilled(Study.Point.class, points, 10_000))
        .isInstanceOf(ComputedList.class)
        .isEqualTo(points);
  }

  @Test
  void resultsComeBackFromTheFileAsTheyWere() {
    SolveOptions options = SolveOptions.defaults().withPolicyRows(true);
    List<TaskResult> results =
        IntStream.of(1, 3, 40)
            .mapToObj(n -> Solver.solve(input(n), options).results().get(0))
            .toList();
    assertThat(spilled(TaskResult.class, results, 0))
        .isInstanceOf(ComputedList.class)
        .isEqualTo(results);
  }

  @Test
  void whatFitsStaysInTheHeap() {
    List<SolverInput> inputs = List.of(input(1), input(2));
    assertThat(spilled(SolverInput.class, inputs, 1 << 20).get(1)).isSameAs(inputs.get(1));
  }

  private static <T> List<T> spilled(Class<T> type, List<T> elements, long heapShare) {
    SpillingList<T> list = new SpillingList<>(type, heapShare);
    elements.forEach(list::add);
    return list.toList();
  }

  private static SolverInput input(int machines) {
    Server server = Server.single("técnico", Coxian.erlang(2, 8), new ServerCosts(10, 1, 0));
    Shop shop = new Shop(machines, 1, 0.3, List.of(server), new ShopCosts(200, 10, 0));
    return SolverInput.of("M", shop, Task.full("full"));
  }
}
