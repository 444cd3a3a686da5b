package org.mdp.solver.json;

import java.io.IOException;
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
      Policy policy = ((Task.Evaluate) task).policy();
      out.objects("rules", policy.rules(), TaskJson::writeRule);
      out.objectsIfAny("priorities", policy.priorities(), TaskJson::writePriority);
    }
  }

  static Task read(Node node) {
    node.allowOnly("name", "observation", "method", "rules", "priorities");
    String name = node.get("name").string();
    Observation observation = node.optional("observation", TaskJson::readObservation);
    if (!node.has("rules") && !node.has("priorities")) {
      Method method = node.orElse("method", word -> word.constant(Method.values()), Method.BEST);
      return node.checked(() -> new Task.Solve(name, observation, method));
    }
    if (node.has("method")) {
      throw node.get("method").error("a task with \"rules\" is evaluated, so it takes no method");
    }
    return node.checked(
        () ->
            new Task.Evaluate(
                new Policy(
                    name,
                    observation,
                    node.get("rules").list(TaskJson::readRule),
                    node.listOrEmpty("priorities", TaskJson::readPriority))));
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
    out.put("count", ExpressionJson.plainOrNull(rule.count()));
    out.put("when", ExpressionJson.plainOrNull(rule.condition()));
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

  private static void writePriority(Output out, Policy.Priority priority) throws IOException {
    out.put("first", priority.machineClass());
    out.put("when", ExpressionJson.plainOrNull(priority.condition()));
  }

  private static Policy.Priority readPriority(Node node) {
    node.allowOnly("first", "when");
    return node.checked(
        () ->
            new Policy.Priority(
                node.get("first").string(), node.optional("when", ExpressionJson::read)));
  }
}
