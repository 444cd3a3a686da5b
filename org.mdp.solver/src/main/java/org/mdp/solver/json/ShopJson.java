package org.mdp.solver.json;

import java.io.IOException;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;

/** The shop of a solver input. As in a model, spares and costs that are left out are 0. */
final class ShopJson {
  private ShopJson() {}

  static void write(Output out, Shop shop) throws IOException {
    out.put("machines", shop.machines());
    out.put("spares", shop.spares());
    out.put("failureRate", shop.failureRate());
    out.objects("servers", shop.servers(), ShopJson::writeServer);
    out.object("costs", shop.costs(), ShopJson::writeCosts);
  }

  static Shop read(Node node) {
    node.allowOnly("machines", "spares", "failureRate", "servers", "costs");
    return node.checked(
        () ->
            new Shop(
                node.get("machines").count(),
                node.orElse("spares", Node::count, 0),
                node.get("failureRate").number(),
                node.get("servers").list(ShopJson::readServer),
                node.orElse("costs", ShopJson::readCosts, new ShopCosts(0, 0, 0))));
  }

  private static void writeServer(Output out, Server server) throws IOException {
    out.put("name", server.name());
    out.put("count", server.group() ? server.count() : null);
    out.object("repair", server.repair(), FitJson::writeTime);
    out.object("costs", server.costs(), ShopJson::writeServerCosts);
  }

  private static Server readServer(Node node) {
    node.allowOnly("name", "count", "repair", "costs");
    node.get("repair").allowOnly("rates", "continue");
    String name = node.get("name").string();
    Coxian repair = FitJson.readTime(node.get("repair"));
    ServerCosts costs = node.orElse("costs", ShopJson::readServerCosts, new ServerCosts(0, 0, 0));
    int count = node.orElse("count", Node::count, 1);
    return node.checked(() -> new Server(name, count, node.has("count"), repair, costs));
  }

  private static void writeServerCosts(Output out, ServerCosts costs) throws IOException {
    out.put("repairing", costs.repairing());
    out.put("activation", costs.activation());
    out.put("active", costs.active());
  }

  private static ServerCosts readServerCosts(Node node) {
    node.allowOnly("repairing", "activation", "active");
    return node.checked(
        () ->
            new ServerCosts(
                cost(node, "repairing"), cost(node, "activation"), cost(node, "active")));
  }

  private static void writeCosts(Output out, ShopCosts costs) throws IOException {
    out.put("lostProduction", costs.lostProduction());
    out.put("waiting", costs.waiting());
    out.put("fixed", costs.fixed());
  }

  private static ShopCosts readCosts(Node node) {
    node.allowOnly("lostProduction", "waiting", "fixed");
    return node.checked(
        () ->
            new ShopCosts(
                cost(node, "lostProduction"), cost(node, "waiting"), cost(node, "fixed")));
  }

  private static double cost(Node costs, String kind) {
    return costs.orElse(kind, Node::number, 0.0);
  }
}
