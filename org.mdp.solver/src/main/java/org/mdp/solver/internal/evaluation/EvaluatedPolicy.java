package org.mdp.solver.internal.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.process.Control;
import org.mdp.solver.internal.process.LayoutControl;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ServerSpace;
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

  /** By the layout before: the last decision, since most repeat from level to level. */
  private final @Nullable Decision[] lastDecision;

  private final int[] lastLayoutAfter;
  private final Map<Decision, Decision> distinct = new HashMap<>();

  public EvaluatedPolicy(Control control, Visits visits, double cost) {
    this.control = control;
    this.process = control.sight().process();
    this.visits = visits;
    this.cost = cost;
    lastDecision = new Decision[process.layouts.size];
    lastLayoutAfter = new int[process.layouts.size];
  }

  @Override
  public Shop shop() {
    return process.shop;
  }

  @Override
  public @Nullable Observation observation() {
    return control.sight().observation();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public Decision decide(ShopState state) {
    int level = state.broken();
    return decision(level, process.numberOf(state) - process.stateStart[level]);
  }

  @Override
  public void forEachState(boolean reachedOnly, Visitor visitor) {
    StateCursor cursor = new StateCursor(process.layouts);
    for (int level = 0; level < process.levels; level++) {
      LevelShape shape = process.shape(level);
      for (int state = 0; state < shape.states(); state++) {
        int number = process.stateStart[level] + state;
        boolean reached = visits.reached(number);
        if (reachedOnly ? reached : control.sight().canDecideAt(number)) {
          cursor.at(level, shape.stateLayout[state]);
          visitor.visit(cursor, decision(level, state), reached, visits.rate(number));
        }
      }
    }
  }

  private Decision decision(int level, int state) {
    int before = process.shape(level).stateLayout[state];
    int after = control.layout(level, state, 0);
    Decision known = lastDecision[before];
    if (known == null || lastLayoutAfter[before] != after) {
      known = distinct.computeIfAbsent(describe(before, after), decision -> decision);
      lastDecision[before] = known;
      lastLayoutAfter[before] = after;
    }
    return known;
  }

  private Decision describe(int before, int after) {
    Layouts layouts = process.layouts;
    List<Integer> on = new ArrayList<>();
    List<List<Decision.Stop>> stopped = new ArrayList<>();
    for (int server = 0; server < layouts.servers; server++) {
      ServerSpace space = layouts.space(server);
      int from = layouts.digit(before, server);
      int to = layouts.digit(after, server);
      on.add(layouts.on(after, server));
      boolean byPhase =
          control instanceof LayoutControl
              && space.server.group()
              && space.busy[to] < space.busy[from];
      stopped.add(
          IntStream.rangeClosed(1, byPhase ? space.phases : 0)
              .mapToObj(
                  phase ->
                      new Decision.Stop(
                          ServerStatus.BUSY,
                          0,
                          phase,
                          space.inPhase(from, phase) - space.inPhase(to, phase)))
              .toList());
    }
    return new Decision(on, stopped, List.of(0));
  }
}
