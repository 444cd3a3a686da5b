package org.mdp.solver.internal.search;

import java.util.Arrays;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.optimum.Damping;
import org.mdp.solver.internal.optimum.Improvement;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.optimum.RelativeValues;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/** What all parts of a search share: the classes with their states, and the actions. */
final class SearchSpace {
  final ShopProcess process;
  final Sight sight;
  final Actions actions;
  final int classes;

  /** Where each class starts in {@link #member}: its states at which a decision can fall. */
  final int[] memberStart;

  final int[] member;
  final int[] memberLevel;

  private final Damping damping;
  private final Actions.Outcomes[][] tables;

  SearchSpace(Sight sight, Actions actions) {
    this.sight = sight;
    this.actions = actions;
    process = sight.process();
    classes = sight.classes();
    damping = Damping.of(process);
    tables = new Actions.Outcomes[process.shapes().size()][actions.count];
    for (LevelShape shape : process.shapes()) {
      Arrays.setAll(tables[shape.index], action -> actions.outcomes(shape, action));
    }
    memberStart = new int[classes + 1];
    for (int state = 0; state < process.states; state++) {
      memberStart[sight.classOf(state) + 1] += sight.canDecideAt(state) ? 1 : 0;
    }
    for (int observed = 0; observed < classes; observed++) {
      memberStart[observed + 1] += memberStart[observed];
    }
    member = new int[memberStart[classes]];
    memberLevel = new int[member.length];
    int[] next = memberStart.clone();
    for (int level = 0; level < process.levels; level++) {
      for (int state = process.stateStart[level]; state < process.stateStart[level + 1]; state++) {
        if (sight.canDecideAt(state)) {
          int place = next[sight.classOf(state)]++;
          member[place] = state;
          memberLevel[place] = level;
        }
      }
    }
  }

  /** What each action does in a level. */
  Actions.Outcomes[] tables(int level) {
    return tables[process.shape(level).index];
  }

  /** The activation cost and the value of what follows, for an action at a class's member. */
  double actionValue(int place, int action, double[] settingValue) {
    int level = memberLevel[place];
    return tables(level)[action].value(
        member[place] - process.stateStart[level], settingValue, process.settingStart[level]);
  }

  Evaluation evaluate(ClassRule rule, Workers workers) {
    return new Evaluation(rule.control(sight, actions), workers);
  }

  /** Starts policy iteration from the given values, which it changes. */
  PolicyIteration iterate(Improvement improvement, double[] values, Workers workers) {
    return new PolicyIteration(new RelativeValues(improvement, values), damping.copy(), workers);
  }
}
