package org.mdp.solver.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.ObservedTimes;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.named.NamedDistribution;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;

/** The named distributions and the logs that a shop's Coxian times stand in for. */
final class TrueTimes {
  private TrueTimes() {}

  /** Gives the true times by name. All of them draw from the one generator. */
  static Map<String, Timing> of(Shop shop, List<FittedTime> fits, SplittableRandom random) {
    Map<String, Timing> timings = new LinkedHashMap<>();
    for (Scenario.Work work : Scenario.works(shop)) {
      NamedTime named = work.time().named();
      if (named != null) {
        timings.put(work.name(), Timing.whole(NamedDistribution.of(named).sampler(random)));
      }
      for (FittedTime fit : fits) {
        ObservedTimes log = fit.observed();
        if (log != null && fit.name().equals(work.name())) {
          timings.put(work.name(), Timing.whole(() -> log.quantile(random.nextDouble())));
        }
      }
    }
    return timings;
  }

  /** Whether a decision depends on the phase of a time that the scenario replaces. */
  static boolean policyReadsPhases(Scenario scenario) {
    SolvedPolicy policy = scenario.policy;
    Observation observation = policy.observation();
    if (observation != null) {
      return observation.values().stream()
          .flatMap(Expression::parts)
          .anyMatch(
              part ->
                  part instanceof Expression.ServerValue value
                      && value.attribute() == Expression.Attribute.PHASE
                      && replacesAny(scenario, scenario.shop.indexOf(value.server())));
    }
    boolean[] reads = {false};
    policy.forEachState(
        true,
        (state, decision, reached, rate) -> {
          if (!reads[0]) {
            Decision blind = policy.decide(new FirstPhases(scenario, state));
            reads[0] =
                !blind.on().equals(decision.on())
                    || !blind.stopped().equals(decision.stopped())
                    || !policy.dispatchesAlike(state, blind.order());
          }
        });
    return reads[0];
  }

  private static boolean replacesAny(Scenario scenario, int server) {
    return IntStream.range(Scenario.SETUP, scenario.shop.classes().size())
        .anyMatch(work -> scenario.isReplaced(server, work));
  }

  /** A state as it would be with the replaced times, which never leave their first phase. */
  private record FirstPhases(Scenario scenario, ShopState state) implements ShopState {
    @Override
    public int inPhase(int server, int machineClass, int phase) {
      if (scenario.isReplaced(server, machineClass)) {
        return phase == 1 ? busyWith(server, machineClass) : 0;
      }
      return state.inPhase(server, machineClass, phase);
    }

    @Override
    public int inSetupPhase(int server, int phase) {
      if (scenario.isReplaced(server, Scenario.SETUP)) {
        return phase == 1 ? starting(server) : 0;
      }
      return state.inSetupPhase(server, phase);
    }

    @Override
    public int phase(int server) {
      boolean inFirst =
          inSetupPhase(server, 1) > 0
              || IntStream.range(0, scenario.shop.classes().size())
                  .anyMatch(machineClass -> inPhase(server, machineClass, 1) > 0);
      return inFirst ? 1 : state.phase(server);
    }

    @Override
    public int broken() {
      return state.broken();
    }

    @Override
    public int broken(int machineClass) {
      return state.broken(machineClass);
    }

    @Override
    public int waiting(int machineClass) {
      return state.waiting(machineClass);
    }

    @Override
    public int off(int server) {
      return state.off(server);
    }

    @Override
    public int starting(int server) {
      return state.starting(server);
    }

    @Override
    public int idle(int server) {
      return state.idle(server);
    }

    @Override
    public int busy(int server) {
      return state.busy(server);
    }

    @Override
    public int busyWith(int server, int machineClass) {
      return state.busyWith(server, machineClass);
    }
  }
}
