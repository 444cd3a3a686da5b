package org.mdp.solver.json;

import java.io.IOException;
import org.mdp.solver.fit.StandIns;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** The answer to one task. Its run, its cost and its policy's forms lie flat in one object. */
final class TaskResultJson {
  private TaskResultJson() {}

  static void write(Output out, TaskResult result) throws IOException {
    out.put("name", result.name());
    out.put("parameters", result.parameters());
    out.put("observation", result.observation());
    out.put("method", result.run().method());
    out.put("status", result.status());
    out.put("states", result.run().states());
    out.put("seconds", result.run().seconds());
    out.put("iterations", result.run().iterations());
    out.put("period", result.run().period());
    out.putOrNull("cost", result.cost().value());
    out.put("lowerBound", result.cost().lowerBound());
    out.put("upperBound", result.cost().upperBound());
    out.objects("comparisons", result.comparisons(), TaskResultJson::writeComparison);
    out.objects("warnings", result.warnings(), TaskResultJson::writeWarning);
    out.object("costs", result.costs(), MeasuresJson::writeCosts);
    out.object("measures", result.measures(), MeasuresJson::write);
    out.object("horizon", result.horizon(), RiskJson::writeHorizon);
    out.put("meetsRequirements", result.meetsRequirements());
    out.objectsIfAny("requirements", result.requirements(), RiskJson::writeCheck);
    out.object("fixedOrder", result.fixedOrder(), TaskResultJson::writeFixedOrder);
    out.object("shop", result.shop(), ShopJson::write);
    if (result.shop() != null) {
      out.objectsIfAny("standIns", StandIns.in(result.shop()), SimulationJson::writeStandIn);
    }
    out.object("simulation", result.simulation(), SimulationJson::write);
    if (result.policy() != null) {
      PolicyJson.write(out, result.policy());
    }
  }

  static TaskResult read(Node node) {
    return new TaskResult(
        node.get("name").string(),
        node.mapOrEmpty("parameters", Node::figure),
        node.optional("observation", Node::string),
        node.get("status").constant(Status.values()),
        new Cost(
            node.optional("cost", Node::figure),
            node.get("lowerBound").figure(),
            node.get("upperBound").figure()),
        new Run(
            node.get("method").string(),
            node.get("states").whole(),
            node.get("seconds").number(),
            node.get("iterations").whole(),
            node.optional("period", Node::count)),
        node.optional("costs", MeasuresJson::readCosts),
        node.optional("measures", MeasuresJson::read),
        node.has("rules") ? PolicyJson.read(node) : null,
        node.listOrEmpty("comparisons", TaskResultJson::readComparison),
        node.listOrEmpty("warnings", TaskResultJson::readWarning),
        node.optional("simulation", SimulationJson::read),
        node.optional("shop", ShopJson::read),
        node.optional("horizon", RiskJson::readHorizon),
        node.listOrEmpty("requirements", RiskJson::readCheck),
        node.optional("fixedOrder", TaskResultJson::readFixedOrder));
  }

  private static void writeFixedOrder(Output out, FixedOrder order) throws IOException {
    out.put("classes", order.classes());
    out.put("cost", order.cost());
    out.put("proved", order.proved());
  }

  private static FixedOrder readFixedOrder(Node node) {
    return new FixedOrder(
        node.get("classes").list(Node::string),
        node.get("cost").figure(),
        node.get("proved").truth());
  }

  private static void writeComparison(Output out, Comparison comparison) throws IOException {
    out.put("kind", comparison.kind());
    out.put("with", comparison.with());
    out.put("extraCost", comparison.extraCost());
    out.putOrNull("percent", comparison.percent());
  }

  private static Comparison readComparison(Node node) {
    return new Comparison(
        node.get("kind").constant(Comparison.Kind.values()),
        node.get("with").string(),
        node.get("extraCost").figure(),
        node.optional("percent", Node::figure));
  }

  static void writeWarning(Output out, Warning warning) throws IOException {
    out.put("code", warning.code());
    out.put("message", warning.message());
  }

  static Warning readWarning(Node node) {
    return new Warning(node.get("code").string(), node.get("message").string());
  }
}
