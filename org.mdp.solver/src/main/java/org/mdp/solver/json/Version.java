package org.mdp.solver.json;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** The oldest format that can hold a document, so that older programs read all that they can. */
final class Version {
  private Version() {}

  static int of(SolverInput input) {
    boolean first =
        fitsFormat1(input.shop())
            && input.horizon() == null
            && input.requirements().isEmpty()
            && input.tasks().stream().allMatch(Version::fitsFormat1);
    return first ? 1 : 2;
  }

  /**
   * Readers of format 1 pass over new measures, but would misstate a result with a new kind of shop
   * or with requirements.
   */
  static int of(ModelResult result) {
    return result.results().stream().allMatch(Version::fitsFormat1) ? 1 : 2;
  }

  static boolean fitsFormat1(TaskResult result) {
    return (result.shop() == null || fitsFormat1(result.shop())) && result.requirements().isEmpty();
  }

  /** Whether the constructors that format 1 had can make the shop. */
  private static boolean fitsFormat1(Shop shop) {
    if (shop.classes().size() > 1 || shop.servers().isEmpty()) {
      return false;
    }
    List<Server> servers =
        shop.servers().stream()
            .map(
                each ->
                    new Server(
                        each.name(), each.count(), each.group(), each.repair(), each.costs()))
            .toList();
    ShopCosts costs =
        new ShopCosts(shop.costs().lostProduction(), shop.costs().waiting(), shop.costs().fixed());
    return shop.equals(
        new Shop(shop.machines(), shop.spares(), shop.failureRate(), servers, costs));
  }

  private static boolean fitsFormat1(Task task) {
    List<Expression> read = new ArrayList<>();
    if (task.observation() != null) {
      read.addAll(task.observation().values());
    }
    if (task instanceof Task.Evaluate evaluate) {
      read.addAll(evaluate.policy().expressions());
    }
    return read.stream().flatMap(Expression::parts).noneMatch(Version::isNew);
  }

  private static boolean isNew(Expression part) {
    return part == Expression.ShopValue.DOWN
        || part == Expression.ShopValue.WAITING
        || (part instanceof Expression.StatusConstant status
            && status.value() == ServerStatus.STARTING)
        || (part instanceof Expression.ServerValue value
            && value.attribute() == Expression.Attribute.STARTING);
  }
}
