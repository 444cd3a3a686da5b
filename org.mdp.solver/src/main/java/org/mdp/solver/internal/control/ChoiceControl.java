package org.mdp.solver.internal.control;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.process.Choices;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StationSpace;
import org.mdp.solver.internal.state.Decision;

/** Decisions that name the very choice which they make, as fully informed ones can. */
public final class ChoiceControl implements Control {
  /** By state. */
  public final int[] chosen;

  private final ShopProcess process;
  private final Partition partition;

  /** The order that every choice follows, if there is one. */
  private final @Nullable Integer fixedOrder;

  public ChoiceControl(ShopProcess process, @Nullable Integer fixedOrder) {
    this.process = process;
    this.fixedOrder = fixedOrder;
    partition = new Partition(process, null);
    chosen = new int[process.states];
  }

  @Override
  public Partition partition() {
    return partition;
  }

  @Override
  public boolean canBeRandom() {
    return false;
  }

  @Override
  public int outcomes(int backlog, int state) {
    return 1;
  }

  @Override
  public int choice(int backlog, int state, int outcome) {
    return chosen[process.stateStart[backlog] + state];
  }

  @Override
  public int setting(int backlog, int state, int outcome) {
    return process.shape(backlog).choices.setting[choice(backlog, state, 0)];
  }

  @Override
  public double probability(int backlog, int state, int outcome) {
    return 1;
  }

  @Override
  public double activationCost(int backlog, int state) {
    return process.layouts.activationCost(
        process.shape(backlog).stateLayout[state], layoutAfter(backlog, state));
  }

  private int layoutAfter(int backlog, int state) {
    return process.shape(backlog).choices.layout(choice(backlog, state, 0));
  }

  private int order(int backlog, int state) {
    return fixedOrder != null
        ? fixedOrder
        : process.shape(backlog).choices.order(choice(backlog, state, 0));
  }

  @Override
  public long decisionKey(int backlog, int state) {
    return ((long) order(backlog, state) << 32) | layoutAfter(backlog, state);
  }

  @Override
  public Decision decision(int backlog, int state) {
    Layouts layouts = process.layouts;
    int before = process.shape(backlog).stateLayout[state];
    int after = layoutAfter(backlog, state);
    List<Integer> on = new ArrayList<>();
    List<List<Decision.Stop>> stopped = new ArrayList<>();
    for (int server = 0; server < layouts.servers; server++) {
      on.add(layouts.on(after, server));
      stopped.add(
          stops(
              layouts.space(server),
              layouts.configuration(before, server),
              layouts.configuration(after, server)));
    }
    return new Decision(on, stopped, Orders.list(order(backlog, state), layouts.classes));
  }

  /**
   * The members that a group switches off, unless they are only idle ones that a count would pick.
   */
  public static List<Decision.Stop> stops(StationSpace space, int before, int after) {
    List<Decision.Stop> stops = new ArrayList<>();
    boolean plain = true;
    for (int entry = space.entryStart[before]; entry < space.entryStart[before + 1]; entry++) {
      Mode mode = space.mode(entry);
      int members = space.entryMembers[entry] - space.members(after, space.entryMode[entry]);
      if (mode.canSwitchOff() && members > 0) {
        stops.add(new Decision.Stop(mode.status(), mode.machineClass(), mode.phase(), members));
        plain &= mode.status() == ServerStatus.IDLE && space.starting[after] == 0;
      }
    }
    return plain || !space.station.server().group() ? List.of() : List.copyOf(stops);
  }

  @Override
  public ChoiceControl withOrder(int order) {
    ChoiceControl ordered = new ChoiceControl(process, order);
    IdentityHashMap<Choices, int[]> known = new IdentityHashMap<>();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Shape shape = process.shape(backlog);
      int[] inOrder = known.computeIfAbsent(shape.choices, choices -> choices.allIn(order));
      for (int state = 0; state < shape.states(); state++) {
        ordered.chosen[process.stateStart[backlog] + state] = inOrder[choice(backlog, state, 0)];
      }
    }
    return ordered;
  }
}
