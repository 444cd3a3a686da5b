package org.mdp.solver.input;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression.ShopValue;

/** Checks that names refer to a shop's classes and servers, and that each place may read them. */
record References(List<MachineClass> classes, List<Server> servers) {

  int server(String name) {
    for (int i = 0; i < servers.size(); i++) {
      if (servers.get(i).name().equals(name)) {
        return i;
      }
    }
    throw new InvalidInputException("there is no server named '" + name + "'");
  }

  int machineClass(String name) {
    for (int i = 0; i < classes.size() && !name.isEmpty(); i++) {
      if (classes.get(i).name().equals(name)) {
        return i;
      }
    }
    throw new InvalidInputException("there is no class of machines named '" + name + "'");
  }

  void checkShop(ShopCosts costs, @Nullable Expression down) {
    for (Server server : servers) {
      Checks.that(
          classes.stream().noneMatch(each -> each.name().equals(server.name())),
          "'" + server.name() + "' names both a server and a class of machines");
      for (Repair repair : server.repairs()) {
        if (repair.machineClass() != null) {
          machineClass(repair.machineClass());
        }
      }
    }
    if (down != null) {
      Checks.type("the condition for 'down'", down, Expression.Type.TRUTH);
      checkReadsMachines("'down'", down, Set.of(ShopValue.DOWN, ShopValue.WAITING));
    }
    for (MachineClass machines : classes) {
      if (machines.failsWhen() != null) {
        checkReadsMachines(
            "a failure's condition", machines.failsWhen(), Set.of(ShopValue.WAITING));
      }
    }
    for (Extra extra : costs.extras()) {
      extra.expressions().forEach(part -> checkReadsMachines("an extra cost", part, Set.of()));
    }
  }

  private void checkReadsMachines(String place, Expression expression, Set<ShopValue> barred) {
    check(expression);
    for (Expression part : expression.parts().toList()) {
      Expression read = part instanceof Expression.ClassCount value ? value.value() : part;
      if (part instanceof Expression.ServerValue
          || part instanceof Expression.ServerWork
          || (read instanceof ShopValue value && barred.contains(value))) {
        throw new InvalidInputException(place + " cannot read '" + part.source() + "'");
      }
    }
  }

  void check(Expression expression) {
    for (Expression part : expression.parts().toList()) {
      if (part instanceof Expression.ServerValue value) {
        Checks.that(
            !servers.get(server(value.server())).group() || value.attribute().isCount(),
            "a group shows only the counts busy, idle, starting and off, not '"
                + value.source()
                + "'");
      } else if (part instanceof Expression.ClassCount value) {
        machineClass(value.machineClass());
      } else if (part instanceof Expression.ServerWork work) {
        server(work.server());
        machineClass(work.machineClass());
      }
    }
  }
}
