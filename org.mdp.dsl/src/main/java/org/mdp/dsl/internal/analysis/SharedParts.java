package org.mdp.dsl.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;

/** Lets the points of a sweep share the parts that are equal, so that a long sweep stays small. */
final class SharedParts {
  private final Map<Server, Server> servers = new HashMap<>();
  private final Map<List<Task>, List<Task>> tasks = new HashMap<>();
  private final Map<List<FittedTime>, List<FittedTime>> fits = new HashMap<>();

  SolverInput in(SolverInput input) {
    Shop shop = input.shop();
    List<Server> shared = shop.servers().stream().map(server -> share(servers, server)).toList();
    return new SolverInput(
        input.model(),
        input.parameters(),
        input.swept(),
        new Shop(shop.machines(), shop.spares(), shop.failureRate(), shared, shop.costs()),
        share(tasks, input.tasks()),
        share(fits, input.fits()));
  }

  private static <T> T share(Map<T, T> known, T part) {
    return known.computeIfAbsent(part, key -> key);
  }
}
