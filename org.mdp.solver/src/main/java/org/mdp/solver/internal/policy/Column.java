package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * A value that a policy sees.
 *
 * @param expression null for a group's members in one phase, which rules cannot read
 */
record Column(String name, @Nullable Expression expression, ToDoubleFunction<ShopState> reader) {
  /** What an observation shows, or with none everything. */
  static List<Column> seenBy(Shop shop, @Nullable Observation observation) {
    List<Column> columns = new ArrayList<>();
    if (observation != null) {
      for (Expression value : new LinkedHashSet<>(observation.values())) {
        columns.add(of(shop, value));
      }
      return columns;
    }
    columns.add(of(shop, ShopValue.BROKEN));
    for (Server server : shop.servers()) {
      for (Attribute attribute :
          server.group()
              ? List.of(Attribute.BUSY, Attribute.IDLE, Attribute.OFF)
              : List.of(Attribute.STATUS, Attribute.PHASE)) {
        columns.add(of(shop, new ServerValue(server.name(), attribute)));
      }
      for (int phase = 1; server.group() && phase <= server.repair().reachablePhases(); phase++) {
        columns.add(membersInPhase(shop, server, phase));
      }
    }
    return columns;
  }

  private static Column of(Shop shop, Expression value) {
    return new Column(value.source(), value, StateFunctions.of(shop, value));
  }

  private static Column membersInPhase(Shop shop, Server group, int phase) {
    int server = shop.indexOf(group.name());
    return new Column(
        group.name() + ".phase" + phase, null, state -> state.inPhase(server, 0, phase));
  }

  Expression.Type type() {
    return expression == null ? Expression.Type.NUMBER : expression.type();
  }

  /** Where the column of that name is, or -1. */
  static int positionOf(List<Column> columns, String name) {
    return columns.stream().map(Column::name).toList().indexOf(name);
  }

  static String text(Expression.Type type, double value) {
    return StateFunctions.constant(type, value).source();
  }
}
