package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.SwitchOff;

/** A server of a shop. One that has a "count" is a group. */
final class ServerJson {
  private ServerJson() {}

  static void write(Output out, Server server) throws IOException {
    out.put("name", server.name());
    out.put("count", server.group() ? server.count() : null);
    List<Repair> repairs = server.repairs();
    if (repairs.size() == 1 && repairs.get(0).machineClass() == null) {
      out.object("repair", repairs.get(0).time(), ServerJson::writeTime);
    } else {
      out.objects("repairs", repairs, ServerJson::writeRepair);
    }
    out.object("setup", server.setup(), ServerJson::writeTime);
    out.put("switchOff", server.switchOff() == SwitchOff.UNSTATED ? null : server.switchOff());
    out.object("costs", server.costs(), ServerJson::writeCosts);
  }

  static Server read(Node node) {
    boolean byClass = node.has("repairs");
    node.allowOnly("name", "count", byClass ? "repairs" : "repair", "costs", "setup", "switchOff");
    List<Repair> repairs =
        byClass
            ? node.get("repairs").list(ServerJson::readRepair)
            : List.of(new Repair(null, readTime(node.get("repair"))));
    SwitchOff[] stated = {SwitchOff.ANYTIME, SwitchOff.AFTER_REPAIR, SwitchOff.NEVER};
    return node.checked(
        () ->
            new Server(
                node.get("name").string(),
                node.orElse("count", Node::count, 1),
                node.has("count"),
                repairs,
                node.optional("setup", ServerJson::readTime),
                node.orElse("switchOff", word -> word.constant(stated), SwitchOff.UNSTATED),
                node.orElse("costs", ServerJson::readCosts, new ServerCosts(0, 0, 0))));
  }

  private static void writeRepair(Output out, Repair repair) throws IOException {
    out.put("for", repair.machineClass());
    out.object("time", repair.time(), ServerJson::writeTime);
  }

  private static Repair readRepair(Node node) {
    node.allowOnly("for", "time");
    return new Repair(node.optional("for", Node::string), readTime(node.get("time")));
  }

  private static void writeTime(Output out, ServiceTime time) throws IOException {
    FitJson.writeTime(out, time.coxian());
    out.object("standsFor", time.named(), ServerJson::writeNamed);
  }

  private static ServiceTime readTime(Node node) {
    node.allowOnly("rates", "continue", "standsFor");
    return new ServiceTime(
        FitJson.readTime(node), node.optional("standsFor", ServerJson::readNamed));
  }

  private static void writeNamed(Output out, NamedTime time) throws IOException {
    out.put("kind", time.kind());
    out.put("parameters", time.parameters());
  }

  private static NamedTime readNamed(Node node) {
    node.allowOnly("kind", "parameters");
    return node.checked(
        () ->
            new NamedTime(
                node.get("kind").constant(NamedTime.Kind.values()),
                node.get("parameters").list(Node::number)));
  }

  private static void writeCosts(Output out, ServerCosts costs) throws IOException {
    out.put("repairing", costs.repairing());
    out.put("activation", costs.activation());
    out.put("active", costs.active());
  }

  private static ServerCosts readCosts(Node node) {
    node.allowOnly("repairing", "activation", "active");
    return node.checked(
        () ->
            new ServerCosts(
                node.numberOrZero("repairing"),
                node.numberOrZero("activation"),
                node.numberOrZero("active")));
  }
}
