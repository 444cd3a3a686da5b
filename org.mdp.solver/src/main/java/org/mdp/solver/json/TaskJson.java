package org.mdp.solver.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Task;

/** The tasks of a solver input. One that has rules evaluates them; any other seeks the optimum. */
final class TaskJson {
  private TaskJson() {}

  static void write(Output out, Task task) throws IOException {
    out.put("name", task.name());
    out.object("observation", task.observation(), TaskJson::writeObservation);
    if (task instanceof Task.Solve solve) {
      out.put("method", solve.method());
    } else {
      out.objects("rules", ((Task.Evaluate) task).policy().rules(), TaskJson::writeRule);
    }
  }

  static Task read(Node node) {
    node.allowOnly("name", "observation", "method", "rules");
    String name = node.get("name").string();
    Observation observation = node.optional("observation", TaskJson::readObservation);
    if (!node.has("rules")) {
      Method method = node.orElse("method", word -> word.constant(Method.values()), Method.BEST);
      return node.checked(() -> new Task.Solve(name, observation, method));
    }
    if (node.has("method")) {
      throw node.get("method").error("a task with \"rules\" is evaluated, so it takes no method");
    }
    return node.checked(
        () ->
            new Task.Evaluate(
                new Policy(name, observation, node.get("rules").list(TaskJson::readRule))));
  }

  private static void writeObservation(Output out, Observation observation) throws IOException {
    out.put("name", observation.name());
    out.put("values", observation.values().stream().map(ExpressionJson::plain).toList());
    out.put("everyEvent", observation.everyEvent());
  }

  private static Observation readObservation(Node node) {
    node.allowOnly("name", "values", "everyEvent");
    return node.checked(
        () ->
            new Observation(
                node.get("name").string(),
                node.get("values").list(ExpressionJson::read),
                node.orElse("everyEvent", Node::truth, false)));
  }

  private static void writeRule(Output out, Policy.Rule rule) throws IOException {
    out.put("server", rule.server());
    out.put("count", plain(rule.count()));
    out.put("when", plain(rule.condition()));
  }

  private static Policy.Rule readRule(Node node) {
    node.allowOnly("server", "count", "when");
    return node.checked(
        () ->
            new Policy.Rule(
                node.get("server").string(),
                node.optional("count", ExpressionJson::read),
                node.optional("when", ExpressionJson::read)));
  }

  private static @Nullable Object plain(@Nullable Expression expression) {
    return expression == null ? null : ExpressionJson.plain(expression);
  }
}
