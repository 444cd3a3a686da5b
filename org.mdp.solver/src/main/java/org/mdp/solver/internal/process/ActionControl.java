package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Decisions that say how many members of each server are on. */
public final class ActionControl implements Control {
  private static final int NOT_YET_CHOSEN = -1;

  /** By state: one of {@link Actions}. */
  public final int[] chosen;

  private final ShopProcess process;
  private final Sight sight;
  private final Actions actions;
  private final IntBinaryOperator chooser;

  public ActionControl(Sight sight, Actions actions) {
    this(sight, actions, (level, state) -> 0);
  }

  private ActionControl(Sight sight, Actions actions, IntBinaryOperator chooser) {
    this.chooser = chooser;
    this.process = sight.process();
    this.sight = sight;
    this.actions = actions;
    chosen = new int[process.states];
  }

  /** Asks for a state's action, by level and state, only when it is needed. For one thread. */
  public static ActionControl onDemand(Sight sight, Actions actions, IntBinaryOperator chooser) {
    ActionControl control = new ActionControl(sight, actions, chooser);
    Arrays.fill(control.chosen, NOT_YET_CHOSEN);
    return control;
  }

  /** The decisions of a rule, which has an action for each class. */
  public static ActionControl of(Sight sight, Actions actions, int[] rule) {
    ActionControl control = new ActionControl(sight, actions);
    for (int state = 0; state < control.chosen.length; state++) {
      control.chosen[state] = rule[sight.classOf(state)];
    }
    return control;
  }

  @Override
  public Sight sight() {
    return sight;
  }

  @Override
  public int outcomes(int level, int state) {
    int[] start = table(level, state).start;
    return start[state + 1] - start[state];
  }

  @Override
  public int layout(int level, int state, int outcome) {
    Actions.Outcomes table = table(level, state);
    return table.layout[table.start[state] + outcome];
  }

  @Override
  public double probability(int level, int state, int outcome) {
    Actions.Outcomes table = table(level, state);
    return table.probability[table.start[state] + outcome];
  }

  @Override
  public double activationCost(int level, int state) {
    return table(level, state).activationCost[state];
  }

  private Actions.Outcomes table(int level, int state) {
    int number = process.stateStart[level] + state;
    if (chosen[number] == NOT_YET_CHOSEN) {
      chosen[number] = chooser.applyAsInt(level, state);
    }
    return actions.outcomes(process.shape(level), chosen[number]);
  }
}
