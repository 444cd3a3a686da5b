package org.mdp.solver.internal.control;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.state.Decision;

/** Decisions that say how many members of each server are on, and an order of the classes. */
public final class ActionControl implements Control {
  private static final int NOT_YET_CHOSEN = -1;

  /** By state: one of {@link Actions}. */
  public final int[] chosen;

  private final ShopProcess process;
  private final Partition partition;
  private final Actions actions;
  private final IntBinaryOperator chooser;

  public ActionControl(Partition partition, Actions actions) {
    this(partition, actions, (backlog, state) -> 0);
  }

  private ActionControl(Partition partition, Actions actions, IntBinaryOperator chooser) {
    this.chooser = chooser;
    this.process = partition.process();
    this.partition = partition;
    this.actions = actions;
    chosen = new int[process.states];
  }

  /**
   * Asks for a state's action, by backlog and state, only when it is needed. Threads may share only
   * the states that have been asked for.
   */
  public static ActionControl onDemand(
      Partition partition, Actions actions, IntBinaryOperator chooser) {
    ActionControl control = new ActionControl(partition, actions, chooser);
    Arrays.fill(control.chosen, NOT_YET_CHOSEN);
    return control;
  }

  /** The decisions of a rule, which has an action for each cell. */
  public static ActionControl of(Partition partition, Actions actions, int[] rule) {
    ActionControl control = new ActionControl(partition, actions);
    for (int state = 0; state < control.chosen.length; state++) {
      control.chosen[state] = rule[partition.cellOf(state)];
    }
    return control;
  }

  @Override
  public Partition partition() {
    return partition;
  }

  @Override
  public boolean canBeRandom() {
    return process.layouts.members > process.layouts.servers;
  }

  @Override
  public int outcomes(int backlog, int state) {
    int[] start = table(backlog, state).start;
    return start[state + 1] - start[state];
  }

  @Override
  public int choice(int backlog, int state, int outcome) {
    Outcomes table = table(backlog, state);
    return table.choice[table.start[state] + outcome];
  }

  @Override
  public int setting(int backlog, int state, int outcome) {
    Outcomes table = table(backlog, state);
    int setting = table.setting[table.start[state] + outcome];
    if (setting < 0) {
      throw new InvalidInputException(
          "the policy puts no server to work when "
              + process.machinery.spell(process.backlogs.counts(backlog))
              + ", though no more machines can fail: nothing would ever happen again");
    }
    return setting;
  }

  @Override
  public double probability(int backlog, int state, int outcome) {
    Outcomes table = table(backlog, state);
    return table.probability[table.start[state] + outcome];
  }

  @Override
  public double activationCost(int backlog, int state) {
    return table(backlog, state).activationCost[state];
  }

  @Override
  public long decisionKey(int backlog, int state) {
    return action(backlog, state);
  }

  @Override
  public Decision decision(int backlog, int state) {
    int action = action(backlog, state);
    return Decision.of(
        IntStream.range(0, actions.servers())
            .mapToObj(server -> actions.on(action, server))
            .toList(),
        Orders.list(actions.order(action), process.backlogs.classes));
  }

  @Override
  public ActionControl withOrder(int order) {
    return onDemand(
        partition, actions, (backlog, state) -> actions.withOrder(action(backlog, state), order));
  }

  private int action(int backlog, int state) {
    int number = process.stateStart[backlog] + state;
    if (chosen[number] == NOT_YET_CHOSEN) {
      chosen[number] = chooser.applyAsInt(backlog, state);
    }
    return chosen[number];
  }

  private Outcomes table(int backlog, int state) {
    return actions.outcomes(process.shape(backlog), action(backlog, state));
  }
}
