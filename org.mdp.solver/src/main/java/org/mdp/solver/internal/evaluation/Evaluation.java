package org.mdp.solver.internal.evaluation;

import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.chain.LongRun;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.control.ControlledChain;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.state.MachineCounts;

/** How the shop runs in the long run under a control, from the start. */
public final class Evaluation {
  /** As a share of the cost. */
  private static final double NEGLIGIBLE = 1e-10;

  private final Control control;
  private final ShopProcess process;
  private final ControlledChain controlled;
  private final LongRun longRun;
  private final double[] nodeCost;
  private @Nullable Visits visits;

  public Evaluation(Control control, Workers workers) {
    this(control, ControlledChain.fromStart(control, workers), workers);
  }

  private Evaluation(Control control, ControlledChain controlled, Workers workers) {
    this.control = control;
    process = control.partition().process();
    this.controlled = controlled;
    longRun = new LongRun(controlled.chain, controlled.start(), workers);
    nodeCost = new double[controlled.chain.size()];
    controlled.forEachNode(
        workers, events -> (backlog, setting, node) -> nodeCost[node] = costRate(events, setting));
  }

  /**
   * The cost in a shop of one class, from a chain that ends at a number broken. Null unless that
   * number is too rare to show in the cost. The control must not make higher ones likely again.
   */
  public static @Nullable Double costUpTo(int mostBroken, Control control, Workers workers) {
    Evaluation truncated =
        new Evaluation(control, ControlledChain.fromStart(control, mostBroken, workers), workers);
    double[] atTheEnd = {0};
    truncated.controlled.forEachNode(
        mostBroken,
        (backlog, setting, node) ->
            atTheEnd[0] += truncated.longRun.probability(node) * truncated.nodeCost[node]);
    double cost = truncated.cost();
    return truncated.converged() && atTheEnd[0] < NEGLIGIBLE * cost ? cost : null;
  }

  private double costRate(Events events, int setting) {
    double cost = events.costRate(setting);
    for (int event = events.first(setting), end = events.end(setting); event < end; event++) {
      if (events.decides(setting, event)) {
        cost +=
            events.rate(event) * control.activationCost(events.backlog(event), events.state(event));
      }
    }
    return cost;
  }

  public Control control() {
    return control;
  }

  /** On the settings that are reached. */
  public Chain chain() {
    return controlled.chain;
  }

  /** The node after the first decision. */
  public int start() {
    return controlled.start();
  }

  /**
   * By node, with the activations that follow its events spread over its time. It is not a copy.
   */
  public double[] nodeCost() {
    return nodeCost;
  }

  public double firstActivationCost() {
    return control.activationCost(0, 0);
  }

  /** The nodes whose machines meet a condition, such as being down. */
  public BitSet nodesWhere(Predicate<MachineCounts> condition) {
    BitSet nodes = new BitSet();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      if (condition.test(process.backlogs.counts(backlog))) {
        nodes.set(
            controlled.node(process.settingStart[backlog]),
            controlled.node(process.settingStart[backlog + 1]));
      }
    }
    return nodes;
  }

  public double cost() {
    return longRun.average(nodeCost);
  }

  /** Whether the cost and the measures can be trusted. */
  public boolean converged() {
    return longRun.converged();
  }

  /** Proves bounds on the cost, by a method that does not use it. */
  public Bounds bounds(double tolerance, Workers workers) {
    return longRun.bounds(nodeCost, tolerance, workers).atLeast(process.shop.costs().fixed());
  }

  /** Gets a setting that is reached, numbered within its backlog, and its share of the time. */
  @FunctionalInterface
  public interface SettingVisitor {
    void visit(Events events, int backlog, int setting, double probability);
  }

  /** In the order of the chain's nodes. */
  public void forEachSetting(SettingVisitor visitor) {
    Events events = new Events(control.partition());
    controlled.forEachNode(
        (backlog, setting, node) ->
            visitor.visit(events.at(backlog), backlog, setting, longRun.probability(node)));
  }

  /** Where decisions fall, and how often. */
  public Visits visits() {
    if (visits == null) {
      BitSet reached = new BitSet(process.states);
      double[] rates = new double[process.states];
      reached.set(0);
      forEachSetting(
          (events, backlog, setting, probability) -> {
            for (int event = events.first(setting); event < events.end(setting); event++) {
              if (events.decides(setting, event)) {
                reached.set(events.stateNumber(event));
                rates[events.stateNumber(event)] += probability * events.rate(event);
              }
            }
          });
      visits = new Visits(reached, rates);
    }
    return visits;
  }

  /** How often per unit of time a server is switched at a phase change that no value shows. */
  public double hiddenSwitchRate() {
    double[] total = {0};
    forEachSetting(
        (events, backlog, setting, probability) -> {
          for (int event = events.first(setting); event < events.end(setting); event++) {
            int state = events.state(event);
            if (events.decides(setting, event)
                && events.isHidden(setting, event)
                && control.choice(backlog, state, 0) != process.shape(backlog).stateLayout[state]) {
              total[0] += probability * events.rate(event);
            }
          }
        });
    return total[0];
  }
}
