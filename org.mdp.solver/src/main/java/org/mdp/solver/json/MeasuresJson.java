package org.mdp.solver.json;

import java.io.IOException;
import java.util.Map;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;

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
    out.object("servers", measures.servers(), MeasuresJson::writeServers);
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
        node.mapOrEmpty("servers", MeasuresJson::readServer));
  }

  private static void writeServers(Output out, Map<String, ServerMeasures> servers)
      throws IOException {
    for (Map.Entry<String, ServerMeasures> server : servers.entrySet()) {
      out.object(server.getKey(), server.getValue(), MeasuresJson::writeServer);
    }
  }

  private static void writeServer(Output out, ServerMeasures server) throws IOException {
    out.put("utilisation", server.utilisation());
    out.put("onShare", server.onShare());
    out.put("activationRate", server.activationRate());
    out.put("repairRate", server.repairRate());
  }

  private static ServerMeasures readServer(Node node) {
    return new ServerMeasures(
        node.get("utilisation").figure(),
        node.get("onShare").figure(),
        node.get("activationRate").figure(),
        node.get("repairRate").figure());
  }

  static void writeCosts(Output out, CostBreakdown costs) throws IOException {
    out.put("lostProduction", costs.lostProduction());
    out.put("waiting", costs.waiting());
    out.put("repairing", costs.repairing());
    out.put("active", costs.active());
    out.put("activation", costs.activation());
    out.put("fixed", costs.fixed());
  }

  static CostBreakdown readCosts(Node node) {
    return new CostBreakdown(
        node.get("lostProduction").figure(),
        node.get("waiting").figure(),
        node.get("repairing").figure(),
        node.get("active").figure(),
        node.get("activation").figure(),
        node.get("fixed").figure());
  }
}
