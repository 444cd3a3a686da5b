package org.mdp.solver.internal.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.process.Backlogs;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.ServiceMeasures;

/** The cost by kind and the measures of an evaluated policy. */
public final class Measurement {
  private final Control control;
  private final ShopProcess process;
  private final Shop shop;
  private final Backlogs backlogs;
  private final ServerTotals servers;

  /** By backlog: its share of the time. */
  private final double[] time;

  /** By backlog, then by class: repairs that end there per unit of time. */
  private final double[] repairFlow;

  // By class: the mean queue, and the failures per unit of time that are left waiting.
  private final double[] waiting;
  private final double[] failuresLeftWaiting;

  private double extraCost;

  public Measurement(Evaluation evaluation) {
    control = evaluation.control();
    process = control.partition().process();
    shop = process.shop;
    backlogs = process.backlogs;
    servers = new ServerTotals(evaluation);
    time = new double[backlogs.size];
    repairFlow = new double[backlogs.size * backlogs.classes];
    waiting = new double[backlogs.classes];
    failuresLeftWaiting = new double[backlogs.classes];
    StateCursor cursor = process.cursor();
    boolean anyExtra = !shop.costs().extras().isEmpty();
    evaluation.forEachSetting(
        (events, backlog, setting, probability) -> {
          cursor.at(backlog, process.shape(backlog).settingLayout[setting]);
          time[backlog] += probability;
          extraCost += anyExtra ? probability * process.machinery.extraCost(cursor) : 0;
          for (int machineClass = 0; machineClass < waiting.length; machineClass++) {
            waiting[machineClass] += probability * cursor.waiting(machineClass);
          }
          addEvents(events, backlog, setting, probability);
        });
  }

  private void addEvents(Events events, int backlog, int setting, double probability) {
    for (int event = events.first(setting), end = events.end(setting); event < end; event++) {
      int failed = events.failedClass(event);
      int repaired = events.repairedClass(event);
      if (failed >= 0) {
        failuresLeftWaiting[failed] +=
            probability
                * events.rate(event)
                * chanceOfQueue(events.backlog(event), events.state(event), failed);
      } else if (repaired >= 0) {
        repairFlow[backlog * backlogs.classes + repaired] += probability * events.rate(event);
      }
    }
  }

  /** The chance that machines of a class wait after the decision in a state. */
  private double chanceOfQueue(int backlog, int state, int machineClass) {
    double chance = 0;
    for (int outcome = 0; outcome < control.outcomes(backlog, state); outcome++) {
      int layout = process.shape(backlog).settingLayout[control.setting(backlog, state, outcome)];
      if (process.layouts.inRepair(layout, machineClass) < backlogs.broken(backlog, machineClass)) {
        chance += control.probability(backlog, state, outcome);
      }
    }
    return chance;
  }

  public CostBreakdown costs() {
    return new CostBreakdown(
        mean(backlog -> process.machinery.lostProductionCost(backlogs.counts(backlog))),
        mean(backlog -> process.machinery.waitingCost(backlogs.counts(backlog))),
        servers.repairingCost(),
        servers.activeCost(),
        servers.activationCost(),
        shop.costs().fixed(),
        extraCost);
  }

  /**
   * Those of the line, with those of each named class.
   *
   * @param meanTimeTo gives the mean time until a condition first holds; null if it is not known
   */
  public Measures measures(Function<Predicate<MachineCounts>, @Nullable Double> meanTimeTo) {
    Map<String, Measures> classes = new LinkedHashMap<>();
    for (int each = 0; each < backlogs.classes && shop.hasNamedClasses(); each++) {
      int machineClass = each;
      MachineClass machines = shop.classes().get(each);
      Predicate<MachineCounts> lacking =
          counts -> machines.missing(counts.broken(machineClass)) > 0;
      classes.put(
          machines.name(),
          new Part(new int[] {each})
              .measures(lacking, meanTimeTo.apply(lacking), Map.of(), Map.of()));
    }
    Predicate<MachineCounts> down = process.machinery::isDown;
    return new Part(IntStream.range(0, backlogs.classes).toArray())
        .measures(down, meanTimeTo.apply(down), servers.measures(), classes);
  }

  /** One class of machines, or all of them. */
  private final class Part {
    private final int[] classes;

    Part(int[] classes) {
      this.classes = classes;
    }

    Measures measures(
        Predicate<MachineCounts> down,
        @Nullable Double meanTimeToDown,
        Map<String, ServerMeasures> ofServers,
        Map<String, Measures> ofClasses) {
      double[] distribution = new double[(int) sum(each -> machines(each).population()) + 1];
      for (int backlog = 0; backlog < backlogs.size; backlog++) {
        distribution[(int) count(backlog, (machines, broken) -> broken)] += time[backlog];
      }
      double meanBroken = mean(backlog -> count(backlog, (machines, broken) -> broken));
      double meanWaiting = sum(each -> waiting[each]);
      double repairRate = sum(servers::repairRate);
      double failureRate = mean(backlog -> sum(each -> backlogs.failureRate(backlog, each)));
      // Little's law does not hold while machines of some class stay broken for good.
      boolean allReturn =
          Arrays.stream(classes)
              .allMatch(each -> waiting[each] == 0 || servers.repairRate(each) > 0);
      BitSet isDown = new BitSet();
      IntStream.range(0, backlogs.size)
          .filter(backlog -> down.test(backlogs.counts(backlog)))
          .forEach(isDown::set);
      Double waitProbability = ratio(sum(each -> failuresLeftWaiting[each]), failureRate);
      Double fillRate = ratio(lineFailureRate(true), lineFailureRate(false));
      return new Measures(
          meanBroken,
          meanWaiting,
          mean(backlog -> count(backlog, MachineClass::missing)),
          mean(backlog -> count(backlog, MachineClass::sparesLeft)),
          share(mean(backlog -> count(backlog, MachineClass::missing) == 0 ? 1 : 0)),
          share(
              mean(backlog -> count(backlog, MachineClass::working))
                  / sum(each -> machines(each).machines())),
          repairRate,
          allReturn ? ratio(meanBroken, repairRate) : null,
          Arrays.stream(distribution).map(Measurement::share).boxed().toList(),
          ofServers,
          new ServiceMeasures(
              share(mean(backlog -> isDown.get(backlog) ? 1 : 0)),
              outageRate(isDown),
              meanTimeToDown,
              allReturn ? ratio(meanWaiting, failureRate) : null,
              waitProbability == null ? null : share(waitProbability),
              fillRate == null ? null : share(fillRate)),
          ofClasses);
    }

    private double lineFailureRate(boolean onlyWithSpare) {
      return mean(
          backlog ->
              sum(
                  each ->
                      onlyWithSpare
                              && machines(each).sparesLeft(backlogs.broken(backlog, each)) == 0
                          ? 0
                          : process.machinery.lineFailureRate(each, backlogs.counts(backlog))));
    }

    private double count(int backlog, ToIntBiFunction<MachineClass, Integer> ofClass) {
      return sum(each -> ofClass.applyAsInt(machines(each), backlogs.broken(backlog, each)));
    }

    private double sum(IntToDoubleFunction ofClass) {
      double sum = 0;
      for (int machineClass : classes) {
        sum += ofClass.applyAsDouble(machineClass);
      }
      return sum;
    }
  }

  private MachineClass machines(int machineClass) {
    return shop.classes().get(machineClass);
  }

  /** A condition need not rise with the number broken, so a repair can start an outage too. */
  private double outageRate(BitSet down) {
    double rate = 0;
    for (int up = down.nextClearBit(0); up < backlogs.size; up = down.nextClearBit(up + 1)) {
      for (int machineClass = 0; machineClass < backlogs.classes; machineClass++) {
        int above = backlogs.above(up, machineClass);
        int below = backlogs.below(up, machineClass);
        rate +=
            above >= 0 && down.get(above) ? time[up] * backlogs.failureRate(up, machineClass) : 0;
        rate +=
            below >= 0 && down.get(below) ? repairFlow[up * backlogs.classes + machineClass] : 0;
      }
    }
    return rate;
  }

  /** A sum of probabilities can round to just above 1. */
  static double share(double sum) {
    return Math.min(1, sum);
  }

  private static @Nullable Double ratio(double amount, double rate) {
    return Double.isFinite(amount / rate) ? amount / rate : null;
  }

  private double mean(IntToDoubleFunction ofBacklog) {
    double sum = 0;
    for (int backlog = 0; backlog < time.length; backlog++) {
      sum += time[backlog] == 0 ? 0 : time[backlog] * ofBacklog.applyAsDouble(backlog);
    }
    return sum;
  }
}
