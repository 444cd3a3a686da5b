package org.mdp.solver.json;

import java.io.IOException;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.ServiceMeasures;

/** A policy's long-run averages and its cost by kind. */
final class MeasuresJson {
  private MeasuresJson() {}

  static void write(Output out, Measures measures) throws IOException {
    out.put("meanBroken", measures.meanBroken());
    out.put("meanWaiting", measures.meanWaiting());
    out.put("meanMissing", measures.meanMissing());
    out.put("meanSpares", measures.meanSpares());
    out.put("fullLineProbability", measures.fullLineProbability());
    out.put("availability", measures.availability());
    out.put("repairRate", measures.repairRate());
    out.putOrNull("meanTimeToReturn", measures.meanTimeToReturn());
    if (measures.service() != null) {
      writeService(out, measures.service());
    }
    out.named("servers", measures.servers(), MeasuresJson::writeServer);
    if (!measures.classes().isEmpty()) {
      out.named("classes", measures.classes(), MeasuresJson::write);
    }
    out.put("brokenDistribution", measures.brokenDistribution());
  }

  static Measures read(Node node) {
    return new Measures(
        node.get("meanBroken").figure(),
        node.get("meanWaiting").figure(),
        node.get("meanMissing").figure(),
        node.get("meanSpares").figure(),
        node.get("fullLineProbability").figure(),
        node.get("availability").figure(),
        node.get("repairRate").figure(),
        node.optional("meanTimeToReturn", Node::figure),
        node.get("brokenDistribution").list(Node::figure),
        node.mapOrEmpty("servers", MeasuresJson::readServer),
        node.has("downShare") ? readService(node) : null,
        node.mapOrEmpty("classes", MeasuresJson::read));
  }

  private static void writeService(Output out, ServiceMeasures service) throws IOException {
    out.put("downShare", service.downShare());
    out.put("outageRate", service.outageRate());
    out.putOrNull("meanTimeToDown", service.meanTimeToDown());
    out.putOrNull("meanWait", service.meanWait());
    out.putOrNull("waitProbability", service.waitProbability());
    out.putOrNull("fillRate", service.fillRate());
  }

  private static ServiceMeasures readService(Node node) {
    return new ServiceMeasures(
        node.get("downShare").figure(),
        node.get("outageRate").figure(),
        node.optional("meanTimeToDown", Node::figure),
        node.optional("meanWait", Node::figure),
        node.optional("waitProbability", Node::figure),
        node.optional("fillRate", Node::figure));
  }

  private static void writeServer(Output out, ServerMeasures server) throws IOException {
    out.put("utilisation", server.utilisation());
    out.put("onShare", server.onShare());
    out.put("activationRate", server.activationRate());
    out.put("repairRate", server.repairRate());
    out.put("abandonRate", server.abandonRate());
  }

  private static ServerMeasures readServer(Node node) {
    return new ServerMeasures(
        node.get("utilisation").figure(),
        node.get("onShare").figure(),
        node.get("activationRate").figure(),
        node.get("repairRate").figure(),
        node.optional("abandonRate", Node::figure));
  }

  static void writeCosts(Output out, CostBreakdown costs) throws IOException {
    out.put("lostProduction", costs.lostProduction());
    out.put("waiting", costs.waiting());
    out.put("repairing", costs.repairing());
    out.put("active", costs.active());
    out.put("activation", costs.activation());
    out.put("fixed", costs.fixed());
    out.put("extra", costs.extra());
  }

  static CostBreakdown readCosts(Node node) {
    return new CostBreakdown(
        node.get("lostProduction").figure(),
        node.get("waiting").figure(),
        node.get("repairing").figure(),
        node.get("active").figure(),
        node.get("activation").figure(),
        node.get("fixed").figure(),
        node.orElse("extra", Node::figure, 0.0));
  }
}
