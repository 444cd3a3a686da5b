package org.mdp.solver.internal.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ServerSpace;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;

/** The cost by kind and the measures of an evaluated policy. */
public final class Measurement {
  private final ShopProcess process;
  private final Shop shop;
  private final double[] broken;

  // By server, of all its members together.
  private final double[] busy;
  private final double[] on;
  private final double[] repairs;
  private final double[] activations;
  private double waiting;

  public Measurement(Evaluation evaluation, Visits visits) {
    process = evaluation.control().sight().process();
    shop = process.shop;
    broken = new double[process.levels];
    busy = new double[process.layouts.servers];
    on = new double[busy.length];
    repairs = new double[busy.length];
    activations = new double[busy.length];
    evaluation.forEachSetting(this::addSetting);
    addActivations(evaluation.control(), visits);
  }

  private void addSetting(int level, int setting, double probability) {
    int layout = process.shape(level).settingLayout[setting];
    broken[level] += probability;
    waiting += probability * (level - process.layouts.busy(layout));
    for (int server = 0; server < busy.length; server++) {
      ServerSpace space = process.layouts.space(server);
      int digit = process.layouts.digit(layout, server);
      busy[server] += probability * space.busy[digit];
      on[server] += probability * (space.busy[digit] + space.idle[digit]);
      for (int entry = space.entryStart[digit]; entry < space.entryStart[digit + 1]; entry++) {
        repairs[server] += probability * space.finishRate(entry);
      }
    }
  }

  private void addActivations(Control control, Visits visits) {
    for (int level = 0; level < process.levels; level++) {
      LevelShape shape = process.shape(level);
      for (int state = 0; state < shape.states(); state++) {
        double rate = visits.rate(process.stateStart[level] + state);
        int before = shape.stateLayout[state];
        int after = rate > 0 ? control.layout(level, state, 0) : before;
        for (int server = 0; server < busy.length && after != before; server++) {
          activations[server] += rate * process.layouts.activations(before, after, server);
        }
      }
    }
  }

  public CostBreakdown costs() {
    return new CostBreakdown(
        shop.costs().lostProduction() * mean(shop::missing),
        shop.costs().waiting() * mean(level -> level),
        priced(busy, ServerCosts::repairing),
        priced(on, ServerCosts::active),
        priced(activations, ServerCosts::activation),
        shop.costs().fixed());
  }

  public Measures measures() {
    Map<String, ServerMeasures> servers = new LinkedHashMap<>();
    for (int i = 0; i < busy.length; i++) {
      Server server = shop.servers().get(i);
      servers.put(
          server.name(),
          new ServerMeasures(
              share(busy[i] / server.count()),
              share(on[i] / server.count()),
              activations[i],
              repairs[i]));
    }
    double meanBroken = mean(level -> level);
    double repairRate = Arrays.stream(repairs).sum();
    double timeToReturn = meanBroken / repairRate;
    return new Measures(
        meanBroken,
        waiting,
        mean(shop::missing),
        mean(shop::sparesLeft),
        share(mean(level -> level <= shop.spares() ? 1 : 0)),
        share(mean(shop::working) / shop.machines()),
        repairRate,
        Double.isFinite(timeToReturn) ? timeToReturn : null,
        Arrays.stream(broken).map(Measurement::share).boxed().toList(),
        servers);
  }

  /** A sum of probabilities can round to just above 1. */
  private static double share(double sum) {
    return Math.min(1, sum);
  }

  private double mean(IntToDoubleFunction ofLevel) {
    double sum = 0;
    for (int level = 0; level < broken.length; level++) {
      sum += broken[level] * ofLevel.applyAsDouble(level);
    }
    return sum;
  }

  private double priced(double[] amounts, ToDoubleFunction<ServerCosts> price) {
    double sum = 0;
    for (int server = 0; server < amounts.length; server++) {
      sum += amounts[server] * price.applyAsDouble(shop.servers().get(server).costs());
    }
    return sum;
  }
}
