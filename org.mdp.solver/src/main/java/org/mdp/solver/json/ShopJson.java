package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;

/**
 * The shop of a solver input. As in a model, spares and costs that are left out are 0. The keys of
 * a class without a name, and of a server's repair time for all classes, stand where format 1 has
 * them.
 */
final class ShopJson {
  private ShopJson() {}

  static void write(Output out, Shop shop) throws IOException {
    out.put("timeUnit", shop.units().time());
    out.put("money", shop.units().money());
    if (shop.hasNamedClasses()) {
      out.objects("classes", shop.classes(), ShopJson::writeClass);
    } else {
      writeClass(out, shop.classes().get(0));
    }
    out.objects("servers", shop.servers(), ServerJson::write);
    out.put("down", ExpressionJson.plainOrNull(shop.down()));
    out.object("costs", shop.costs(), ShopJson::writeCosts);
  }

  static Shop read(Node node) {
    List<MachineClass> classes;
    if (node.has("classes")) {
      node.allowOnly("classes", "servers", "costs", "down", "timeUnit", "money");
      classes = node.get("classes").list(ShopJson::readNamedClass);
    } else {
      node.allowOnly(
          "machines",
          "spares",
          "failureRate",
          "servers",
          "costs",
          "spareFailureRate",
          "failsWhen",
          "lostProduction",
          "waiting",
          "down",
          "timeUnit",
          "money");
      classes = List.of(readClass(node, ""));
    }
    return node.checked(
        () ->
            new Shop(
                classes,
                node.get("servers").list(ServerJson::read),
                node.orElse("costs", ShopJson::readCosts, new ShopCosts(0, 0, 0)),
                node.optional("down", ExpressionJson::read),
                new Units(
                    node.optional("timeUnit", unit -> unit.constant(TimeUnit.values())),
                    node.optional("money", Node::string))));
  }

  private static void writeClass(Output out, MachineClass machines) throws IOException {
    out.put("name", machines.name().isEmpty() ? null : machines.name());
    out.put("machines", machines.machines());
    out.put("spares", machines.spares());
    out.put("failureRate", machines.failureRate());
    out.put(
        "spareFailureRate", machines.spareFailureRate() == 0 ? null : machines.spareFailureRate());
    out.put("failsWhen", ExpressionJson.plainOrNull(machines.failsWhen()));
    out.put("lostProduction", machines.lostProduction());
    out.put("waiting", machines.waiting());
  }

  private static MachineClass readNamedClass(Node node) {
    node.allowOnly(
        "name",
        "machines",
        "spares",
        "failureRate",
        "spareFailureRate",
        "failsWhen",
        "lostProduction",
        "waiting");
    return readClass(node, node.get("name").string());
  }

  private static MachineClass readClass(Node node, String name) {
    return node.checked(
        () ->
            new MachineClass(
                name,
                node.get("machines").count(),
                node.orElse("spares", Node::count, 0),
                node.get("failureRate").number(),
                node.numberOrZero("spareFailureRate"),
                node.optional("failsWhen", ExpressionJson::read),
                node.optional("lostProduction", Node::number),
                node.optional("waiting", Node::number)));
  }

  private static void writeCosts(Output out, ShopCosts costs) throws IOException {
    out.put("lostProduction", costs.lostProduction());
    out.put("waiting", costs.waiting());
    out.put("fixed", costs.fixed());
    out.objectsIfAny("extras", costs.extras(), ShopJson::writeExtra);
  }

  private static ShopCosts readCosts(Node node) {
    node.allowOnly("lostProduction", "waiting", "fixed", "extras");
    return node.checked(
        () ->
            new ShopCosts(
                node.numberOrZero("lostProduction"),
                node.numberOrZero("waiting"),
                node.numberOrZero("fixed"),
                node.listOrEmpty("extras", ShopJson::readExtra)));
  }

  private static void writeExtra(Output out, Extra extra) throws IOException {
    out.put("amount", ExpressionJson.plain(extra.amount()));
    out.put("when", ExpressionJson.plainOrNull(extra.condition()));
  }

  private static Extra readExtra(Node node) {
    node.allowOnly("amount", "when");
    return node.checked(
        () ->
            new Extra(
                ExpressionJson.read(node.get("amount")),
                node.optional("when", ExpressionJson::read)));
  }
}
