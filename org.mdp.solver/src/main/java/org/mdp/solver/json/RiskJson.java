package org.mdp.solver.json;

import java.io.IOException;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.RequirementCheck;

/** Requirements, and the figures of a horizon. */
final class RiskJson {
  private RiskJson() {}

  static void writeRequirement(Output out, Requirement requirement) throws IOException {
    out.put("measure", requirement.measure());
    out.put(requirement.atLeast() ? "atLeast" : "atMost", requirement.limit());
  }

  static Requirement readRequirement(Node node) {
    node.allowOnly("measure", node.has("atLeast") ? "atLeast" : "atMost");
    return requirement(node);
  }

  private static Requirement requirement(Node node) {
    boolean atLeast = node.has("atLeast");
    double limit = node.get(atLeast ? "atLeast" : "atMost").number();
    return node.checked(() -> new Requirement(node.get("measure").string(), atLeast, limit));
  }

  static void writeCheck(Output out, RequirementCheck check) throws IOException {
    writeRequirement(out, check.requirement());
    out.putOrNull("figure", check.figure());
    out.put("met", check.met());
  }

  static RequirementCheck readCheck(Node node) {
    return new RequirementCheck(requirement(node), node.optional("figure", Node::figure));
  }

  static void writeHorizon(Output out, HorizonMeasures horizon) throws IOException {
    out.put("time", horizon.time());
    out.put("reliability", horizon.reliability());
    out.put("downtime", horizon.downtime());
    out.put("cost", horizon.cost());
    out.objects(
        "curve",
        horizon.curve(),
        (inner, point) -> {
          inner.put("time", point.time());
          inner.put("reliability", point.reliability());
        });
  }

  static HorizonMeasures readHorizon(Node node) {
    return new HorizonMeasures(
        node.get("time").figure(),
        node.get("reliability").figure(),
        node.get("downtime").figure(),
        node.get("cost").figure(),
        node.listOrEmpty(
            "curve",
            point ->
                new HorizonMeasures.Point(
                    point.get("time").figure(), point.get("reliability").figure())));
  }
}
