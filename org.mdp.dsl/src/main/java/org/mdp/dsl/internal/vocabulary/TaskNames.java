package org.mdp.dsl.internal.vocabulary;

import java.util.HashSet;
import java.util.Set;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.SolveTask;

/** The names under which results appear. They follow from the text alone. */
public final class TaskNames {
  private TaskNames() {}

  /**
   * Names the evaluation of a policy. A result's rules can be pasted back beside the task that they
   * came from, under its name, and then the evaluation needs another.
   */
  public static String ofEvaluation(String policy, Model model) {
    Set<String> taken = new HashSet<>();
    Declarations.of(model, SolveTask.class).forEach(task -> taken.add(task.getName()));
    if (!taken.contains(policy)) {
      return policy;
    }
    for (EvaluateTask task : Declarations.of(model, EvaluateTask.class)) {
      if (task.getPolicy() != null) {
        taken.add(task.getPolicy().getName());
      }
    }
    String name = policy + "_evaluated";
    for (int copy = 2; taken.contains(name); copy++) {
      name = policy + "_evaluated" + copy;
    }
    return name;
  }
}
