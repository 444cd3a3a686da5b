package org.mdp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.SweepCheck;
import org.mdp.solver.result.Warning;

class SweepCheckTest {
  private static Shop shop(int spares, int fitters, double fixed) {
    Server crew =
        Server.groupOf("crew", fitters, Coxian.exponential(0.5), new ServerCosts(40, 0, 0));
    return new Shop(6, spares, 0.05, List.of(crew), new ShopCosts(300, 0, fixed));
  }

  private static Study.Point point(int n, Shop shop) {
    return new Study.Ready(
        new SolverInput(
            "Shop",
            Map.of("n", (double) n),
            List.of("n"),
            shop,
            List.of(Task.full("full")),
            List.of()));
  }

  private static ModelResult solve(List<Study.Point> points) {
    return Solver.solve(
        new Study("Shop", List.of("n"), points), SolveOptions.defaults(), point -> {});
  }

  private static ModelResult sweep(int from, int to, IntFunction<Shop> shops) {
    return solve(IntStream.rangeClosed(from, to).mapToObj(n -> point(n, shops.apply(n))).toList());
  }

  private static List<String> codes(ModelResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  @Test
  void freeSparesAreStillFallingAtTheEndOfAnyRange() {
    ModelResult result = sweep(0, 3, n -> shop(n, 1, 0));
    assertThat(codes(result)).containsExactly(SweepCheck.EDGE);
    assertThat(result.warnings().get(0).message()).contains("n = 3");
    assertThat(SweepCheck.of(result).isAtEdge("full")).isTrue();
  }

  @Test
  void aRangeThatStartsTooHighIsFallingAtItsStart() {
    assertThat(sweep(6, 8, n -> shop(n, 1, 30 * n)).warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("n = 6"));
  }

  @Test
  void aCheapestPointInsideTheRangeIsNoCauseForWarning() {
    assertThat(codes(sweep(0, 8, n -> shop(n, 1, 30 * n)))).isEmpty();
  }

  @Test
  void norIsOneAtNoSparesOrAtAGroupOfOne() {
    assertThat(codes(sweep(0, 2, n -> shop(n, 1, 1000 * n)))).isEmpty();
    assertThat(codes(sweep(6, 8, n -> shop(n - 6, 1, 1000 * n)))).isEmpty();
    assertThat(codes(sweep(1, 3, n -> shop(2, n, 1000 * n)))).isEmpty();
  }

  @Test
  void norIsOneBeyondWhichTheModelIsInvalid() {
    Study.Point invalid = new Study.Invalid(Map.of("n", 3.0), "too many");
    assertThat(codes(solve(List.of(point(1, shop(1, 1, 0)), point(2, shop(2, 1, 0)), invalid))))
        .isEmpty();
  }

  @Test
  void aParamThatChangesNothingIsNamed() {
    assertThat(codes(sweep(0, 3, n -> shop(2, 1, 0)))).containsExactly(SweepCheck.IDLE);
  }

  @Test
  void aParamThatChangesOnlyTheMeasuresIsNotIdle() {
    Server free = Server.single("fitter", Coxian.exponential(0.5), new ServerCosts(0, 0, 0));
    assertThat(codes(sweep(0, 3, n -> new Shop(6, n, 0.05, List.of(free), new ShopCosts(0, 0, 7)))))
        .isEmpty();
  }

  @Test
  void theWarningsOfAPartGiveWayToThoseOfTheWhole() {
    Warning other = new Warning("other", "It stays.");
    ModelResult whole =
        sweep(0, 8, n -> shop(n, 1, 30 * n))
            .withWarnings(List.of(new Warning(SweepCheck.EDGE, "Of a part."), other));
    assertThat(SweepCheck.attach(whole).warnings()).containsExactly(other);
  }
}
