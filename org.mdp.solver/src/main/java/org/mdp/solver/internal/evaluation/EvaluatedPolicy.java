package org.mdp.solver.internal.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.process.Choices;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;

/** Shows an evaluated control in the shop's own terms, to one thread at a time. */
public final class EvaluatedPolicy implements SolvedPolicy {
  private final Control control;
  private final ShopProcess process;
  private final Visits visits;
  private final double cost;

  /** By the layout before: the last decision and its key, since most repeat between backlogs. */
  private final @Nullable Decision[] lastDecision;

  private final long[] lastKey;
  private final Map<Decision, Decision> distinct = new HashMap<>();

  public EvaluatedPolicy(Control control, Visits visits, double cost) {
    this.control = control;
    this.process = control.partition().process();
    this.visits = visits;
    this.cost = cost;
    lastDecision = new Decision[process.layouts.size];
    lastKey = new long[process.layouts.size];
  }

  public Control control() {
    return control;
  }

  @Override
  public Shop shop() {
    return process.shop;
  }

  @Override
  public @Nullable Observation observation() {
    return control.partition().observation();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public int states() {
    return process.states;
  }

  @Override
  public Decision decide(ShopState state) {
    int number = process.numberOf(state);
    int backlog = process.backlogOfState(number);
    return decision(backlog, number - process.stateStart[backlog]);
  }

  @Override
  public boolean dispatchesAlike(ShopState state, List<Integer> order) {
    int number = process.numberOf(state);
    int backlog = process.backlogOfState(number);
    int local = number - process.stateStart[backlog];
    Choices choices = process.shape(backlog).choices;
    for (int outcome = 0; outcome < control.outcomes(backlog, local); outcome++) {
      int choice = control.choice(backlog, local, outcome);
      if (choices.of(choices.layout(choice), Orders.of(order)) != choice) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int layoutOf(ShopState visited) {
    return ((StateCursor) visited).layout();
  }

  @Override
  public void forEachState(boolean reachedOnly, Visitor visitor) {
    StateCursor cursor = process.cursor();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Shape shape = process.shape(backlog);
      for (int state = 0; state < shape.states(); state++) {
        int number = process.stateStart[backlog] + state;
        boolean reached = visits.reached(number);
        if (reachedOnly ? reached : control.partition().canDecideAt(number)) {
          cursor.at(backlog, shape.stateLayout[state]);
          visitor.visit(cursor, decision(backlog, state), reached, visits.rate(number));
        }
      }
    }
  }

  private Decision decision(int backlog, int state) {
    int before = process.shape(backlog).stateLayout[state];
    long key = control.decisionKey(backlog, state);
    Decision known = lastDecision[before];
    if (known == null || lastKey[before] != key) {
      known = distinct.computeIfAbsent(control.decision(backlog, state), decision -> decision);
      lastDecision[before] = known;
      lastKey[before] = key;
    }
    return known;
  }
}
