package org.mdp.solver;

import java.util.Arrays;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;

/**
 * The classical machine-repair model: a birth-death chain with equal exponential servers, all on.
 */
final class ClosedForms {
  private ClosedForms() {}

  static double[] distribution(Shop shop) {
    int servers = shop.servers().stream().mapToInt(Server::count).sum();
    double repairRate = shop.servers().get(0).repair().rates().get(0);
    double[] weight = new double[shop.population() + 1];
    weight[0] = 1;
    for (int broken = 1; broken < weight.length; broken++) {
      double failures =
          Math.min(shop.machines(), shop.population() - broken + 1) * shop.failureRate();
      weight[broken] = weight[broken - 1] * failures / (Math.min(broken, servers) * repairRate);
    }
    double total = Arrays.stream(weight).sum();
    return Arrays.stream(weight).map(each -> each / total).toArray();
  }

  static double cost(Shop shop) {
    int servers = shop.servers().stream().mapToInt(Server::count).sum();
    ServerCosts costs = shop.servers().get(0).costs();
    double[] probability = distribution(shop);
    double cost = shop.costs().fixed() + servers * costs.active();
    for (int broken = 0; broken < probability.length; broken++) {
      cost +=
          probability[broken]
              * (shop.costs().lostProduction() * Math.max(0, broken - shop.spares())
                  + shop.costs().waiting() * broken
                  + costs.repairing() * Math.min(broken, servers));
    }
    return cost;
  }
}
