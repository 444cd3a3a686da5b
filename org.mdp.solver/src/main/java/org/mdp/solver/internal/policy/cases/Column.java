package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ServerWork;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * A value that a policy sees.
 *
 * @param expression null for a group's members in one phase, which rules cannot read
 */
public record Column(
    String name, @Nullable Expression expression, ToDoubleFunction<ShopState> reader) {
  /** What an observation shows. */
  static List<Column> observed(Shop shop, Observation observation) {
    List<Column> columns = new ArrayList<>();
    for (Expression value : new LinkedHashSet<>(observation.values())) {
      columns.add(of(shop, value));
    }
    return columns;
  }

  /** What full information shows of the machines. The first is the number broken. */
  static List<Column> ofMachines(Shop shop) {
    List<Column> columns = new ArrayList<>(List.of(of(shop, ShopValue.BROKEN)));
    if (shop.classes().size() > 1) {
      for (MachineClass machines : shop.classes()) {
        columns.add(of(shop, new ClassCount(machines.name(), ShopValue.BROKEN)));
      }
      if (shop.down() != null) {
        columns.add(of(shop, ShopValue.DOWN));
      }
    }
    return columns;
  }

  /** What full information shows of the servers. */
  static List<Column> ofServers(Shop shop) {
    List<Column> columns = new ArrayList<>();
    for (Station station : Station.of(shop)) {
      Server server = station.server();
      for (Attribute attribute : attributesOf(station)) {
        columns.add(of(shop, new ServerValue(server.name(), attribute)));
      }
      List<Column> work = new ArrayList<>();
      for (MachineClass machines : shop.classes()) {
        if (shop.hasNamedClasses() && server.repairOf(machines) != null) {
          work.add(of(shop, new ServerWork(server.name(), machines.name())));
        }
      }
      if (work.size() > 1) {
        columns.addAll(work);
      }
      int position = shop.indexOf(server.name());
      for (Mode mode : station.modes()) {
        if (server.group() && mode.phase() > 0) {
          String members = membersName(shop, server, mode.status(), mode.machineClass());
          columns.add(
              new Column(
                  members + ".phase" + mode.phase(), null, state -> mode.members(state, position)));
        }
      }
    }
    return columns;
  }

  private static List<Attribute> attributesOf(Station station) {
    if (!station.server().group()) {
      return List.of(Attribute.STATUS, Attribute.PHASE);
    }
    return station.needsSetup()
        ? List.of(Attribute.BUSY, Attribute.IDLE, Attribute.STARTING, Attribute.OFF)
        : List.of(Attribute.BUSY, Attribute.IDLE, Attribute.OFF);
  }

  /**
   * Names some members of a group, as in "crew.starting" or "crew.presses". In a shop of one class,
   * the busy ones are just "crew".
   */
  public static String membersName(Shop shop, Server group, ServerStatus status, int machineClass) {
    if (status != ServerStatus.BUSY) {
      return group.name() + "." + status.word();
    }
    return group.name()
        + (shop.classes().size() == 1 ? "" : "." + shop.classes().get(machineClass).name());
  }

  private static Column of(Shop shop, Expression value) {
    return new Column(value.source(), value, StateFunctions.of(shop, value));
  }

  public Expression.Type type() {
    return expression == null ? Expression.Type.NUMBER : expression.type();
  }

  /** Whether it is the number broken, of one class or of all. */
  public boolean isQueue() {
    return (expression instanceof ClassCount count ? count.value() : expression)
        == ShopValue.BROKEN;
  }

  /** Whether it is the phase of a single server. */
  public boolean isPhase() {
    return expression instanceof ServerValue value && value.attribute() == Attribute.PHASE;
  }

  /** One of its values, as a model would spell it. */
  public String text(double value) {
    return StateFunctions.constant(type(), value).source();
  }
}
