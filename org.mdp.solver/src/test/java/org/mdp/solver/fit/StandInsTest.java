package org.mdp.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.solver.input.NamedTime.Kind.CONSTANT;
import static org.mdp.solver.input.NamedTime.Kind.GAMMA;
import static org.mdp.solver.input.NamedTime.Kind.LOGNORMAL;
import static org.mdp.solver.input.NamedTime.Kind.TRIANGULAR;
import static org.mdp.solver.input.NamedTime.Kind.WEIBULL;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

class StandInsTest {
  private static NamedTime named(NamedTime.Kind kind, Double... parameters) {
    return new NamedTime(kind, List.of(parameters));
  }

  private static Shop shopWith(ServiceTime time) {
    Server server =
        Server.single("crew", time.coxian(), new ServerCosts(0, 0, 0))
            .withRepairs(List.of(new Repair(null, time)));
    return new Shop(2, 0, 0.1, List.of(server), new ShopCosts(1, 0, 0));
  }

  private static StandIn standIn(NamedTime time, @Nullable Integer phases) {
    return StandIns.in(shopWith(StandIns.of(time, phases))).get(0);
  }

  private static void assertClose(NamedTime time, double mean, double deviation) {
    StandIn found = standIn(time, null);

    assertThat(found.time().mean()).isCloseTo(mean, withinPercentage(1e-9));
    assertThat(found.time().standardDeviation()).isCloseTo(deviation, withinPercentage(1e-9));
    assertThat(found.keepsStandardDeviation()).isTrue();
    assertThat(found.distance()).isLessThan(0.05);
    assertThat(found.time().phases()).isLessThanOrEqualTo(8);
  }

  @Test
  void keepsTwoMomentsAndTheShapeInFewPhases() {
    assertClose(named(LOGNORMAL, 3.0, 4.0), 3, 4);
    assertClose(named(LOGNORMAL, 3e-9, 3e-9), 3e-9, 3e-9);
    assertClose(named(GAMMA, 2.0, 6.0), 2, 6);
    assertClose(named(WEIBULL, 0.5, 3.0), 6, 3 * Math.sqrt(20));
    assertClose(named(WEIBULL, 2.0, 2.0), Math.sqrt(Math.PI), Math.sqrt(4 - Math.PI));
    assertClose(named(TRIANGULAR, 1.0, 2.0, 6.0), 3, Math.sqrt(21.0 / 18));
  }

  @Test
  void aTimeThatIsCoxianStandsForItself() {
    assertThat(StandIns.of(named(GAMMA, 2.0, 1.0), 9).coxian()).isEqualTo(Coxian.erlang(4, 2));
    assertThat(standIn(named(WEIBULL, 1.0, 4.0), null).time().phases()).isEqualTo(1);
    assertThat(standIn(named(GAMMA, 2.0, 1.0), null).distance()).isLessThan(1e-4);
  }

  @Test
  void morePhasesComeCloser() {
    NamedTime time = named(LOGNORMAL, 3.0, 4.0);

    assertThat(standIn(time, 8).distance()).isLessThan(standIn(time, 4).distance() / 2);
    assertThat(standIn(time, 4).distance()).isLessThan(standIn(time, 2).distance() / 2);
  }

  @Test
  void aConstantIsAnErlangTimeAndSaysHowFarOffItIs() {
    StandIn exponential = standIn(named(CONSTANT, 30.0), 1);

    assertThat(standIn(named(CONSTANT, 30.0), null).time()).isEqualTo(Coxian.erlang(20, 20.0 / 30));
    // An exponential time's mean absolute deviation is 2 / e of its mean.
    assertThat(exponential.distance()).isCloseTo(2 / Math.E, within(1e-4));
    assertThat(exponential.keepsStandardDeviation()).isFalse();
  }

  @Test
  void aLargerGroupGetsFewerPhases() {
    assertThat(List.of(2, 3, 6, 40, 1000))
        .map(members -> StandIns.of(named(CONSTANT, 1.0), null, members).coxian().phases())
        .containsExactly(20, 11, 5, 2, 2);
  }

  @Test
  void refusesWhatIsOutOfRange() {
    assertThatThrownBy(() -> StandIns.of(named(CONSTANT, 1.0), 0))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> StandIns.of(named(WEIBULL, 0.001, 1.0), null))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aStoredResultSaysWhatStoodIn() {
    Shop shop = shopWith(StandIns.of(named(CONSTANT, 30.0), 4));
    TaskResult result =
        new TaskResult(
            "best",
            Map.of(),
            null,
            Status.OPTIMAL,
            new Cost(1.0, 1, 1),
            new Run("", 1, 0, 1, null),
            null,
            null,
            null,
            List.of(),
            List.of(),
            null,
            shop,
            null,
            List.of(),
            null);
    String json =
        ResultJson.write(new ModelResult("Shop", List.of(), List.of(result), List.of(), List.of()));

    assertThat(json)
        .contains("\"standIns\": [{\"name\": \"crew\", \"kind\": \"constant\"", "\"sd\": 15");
  }
}
