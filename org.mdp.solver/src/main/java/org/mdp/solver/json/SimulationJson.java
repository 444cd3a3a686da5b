package org.mdp.solver.json;

import java.io.IOException;
import org.mdp.solver.fit.StandIn;
import org.mdp.solver.result.Simulation;

/** The checks of a result: its simulation, and how close its stand-ins are. */
final class SimulationJson {
  private SimulationJson() {}

  static void write(Output out, Simulation simulation) throws IOException {
    out.put("seed", simulation.seed());
    out.put("events", simulation.events());
    out.put("time", simulation.time());
    out.put("confidence", simulation.confidence());
    out.objects("estimates", simulation.estimates(), SimulationJson::writeEstimate);
    out.object("trueTimes", simulation.trueTimes(), SimulationJson::writeTrueTimes);
    out.objectsIfAny("notes", simulation.notes(), TaskResultJson::writeWarning);
  }

  static Simulation read(Node node) {
    return new Simulation(
        node.get("seed").whole(),
        node.get("events").whole(),
        node.get("time").figure(),
        node.get("confidence").number(),
        node.get("estimates").list(SimulationJson::readEstimate),
        node.optional("trueTimes", SimulationJson::readTrueTimes),
        node.listOrEmpty("notes", TaskResultJson::readWarning));
  }

  /** A stand-in follows from the result's shop, so it is written but never read. */
  static void writeStandIn(Output out, StandIn standIn) throws IOException {
    out.put("name", standIn.name());
    out.put("kind", standIn.named().kind());
    out.put("parameters", standIn.named().parameters());
    out.put("phases", standIn.time().phases());
    out.put("mean", standIn.time().mean());
    out.put("sd", standIn.time().standardDeviation());
    out.put("trueMean", standIn.trueMean());
    out.put("trueSd", standIn.trueStandardDeviation());
    out.put("distance", standIn.distance());
  }

  private static void writeTrueTimes(Output out, Simulation.TrueTimes run) throws IOException {
    out.put("times", run.times());
    out.objects("estimates", run.estimates(), SimulationJson::writeEstimate);
  }

  private static Simulation.TrueTimes readTrueTimes(Node node) {
    return new Simulation.TrueTimes(
        node.get("times").list(Node::string),
        node.get("estimates").list(SimulationJson::readEstimate));
  }

  private static void writeEstimate(Output out, Simulation.Estimate estimate) throws IOException {
    out.put("measure", estimate.measure());
    out.put("computed", estimate.computed());
    out.put("mean", estimate.mean());
    out.put("halfWidth", estimate.halfWidth());
    out.put("agrees", estimate.agrees());
  }

  private static Simulation.Estimate readEstimate(Node node) {
    return new Simulation.Estimate(
        node.get("measure").string(),
        node.get("computed").figure(),
        node.get("mean").figure(),
        node.get("halfWidth").figure());
  }
}
