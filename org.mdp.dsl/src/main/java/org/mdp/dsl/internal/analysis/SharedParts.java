package org.mdp.dsl.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;

/** Lets the points of a sweep share the parts that are equal, so that a long sweep stays small. */
final class SharedParts {
  private final Map<Server, Server> servers = new HashMap<>();
  private final Map<List<Task>, List<Task>> tasks = new HashMap<>();

  SolverInput in(SolverInput input) {
    Shop shop = input.shop();
    List<Server> shared = shop.servers().stream().map(server -> share(servers, server)).toList();
    return input.withShop(shop.withServers(shared)).withTasks(share(tasks, input.tasks()));
  }

  private static <T> T share(Map<T, T> known, T part) {
    return known.computeIfAbsent(part, key -> key);
  }
}
