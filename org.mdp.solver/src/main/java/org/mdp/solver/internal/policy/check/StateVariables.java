package org.mdp.solver.internal.policy.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ServerWork;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;

/**
 * Every count that an expression can read, as an integer variable, with the sums that tie the
 * counts together. A total is a variable of its own, so that one split settles a condition on it.
 */
final class StateVariables {
  static final int NONE = -1;

  final Shop shop;
  final List<OfClass> classes = new ArrayList<>();
  final List<OfServer> servers = new ArrayList<>();
  final List<Sum> sums = new ArrayList<>();
  private final List<Integer> least = new ArrayList<>();
  private final List<Integer> most = new ArrayList<>();
  private final Map<Expression, int[]> read = new HashMap<>();

  /** The variables of one class of machines. */
  record OfClass(MachineClass machines, int broken, int waiting, int working, int sparesLeft) {}

  /**
   * The variables of one server.
   *
   * @param phase {@link #NONE} for a group
   */
  record OfServer(Station station, int idle, int phase, List<Activity> activities) {}

  /** The modes of a station that differ only in their phase, and how many members are in them. */
  record Activity(int members, int firstPhase, int lastPhase) {}

  /** One variable is the sum of the others. */
  static final class Sum {
    final int total;
    final int[] parts;

    private Sum(int total, int... parts) {
      this.total = total;
      this.parts = parts;
    }
  }

  /** The variables are made in the order in which an example of a state minimises them. */
  StateVariables(Shop shop) {
    this.shop = shop;
    List<Integer> broken = new ArrayList<>();
    for (MachineClass machines : shop.classes()) {
      broken.add(add(0, machines.population()));
    }
    for (Station station : Station.of(shop)) {
      addServer(station);
    }
    for (int machineClass = 0; machineClass < broken.size(); machineClass++) {
      addClass(shop.classes().get(machineClass), broken.get(machineClass));
    }
    int[] totals = {
      addTotal(ShopValue.BROKEN), addTotal(ShopValue.WORKING), addTotal(ShopValue.SPARES_LEFT)
    };
    addTotal(ShopValue.WAITING);
    if (classes.size() > 1) {
      sums.add(new Sum(add(shop.population(), shop.population()), totals));
    }
  }

  int size() {
    return least.size();
  }

  int least(int variable) {
    return least.get(variable);
  }

  int most(int variable) {
    return most.get(variable);
  }

  /**
   * The variable that a count or a phase is. A status reads one for each status, in the order of
   * {@link StateFunctions#code}.
   */
  int[] readBy(Expression value) {
    return Objects.requireNonNull(read.get(value));
  }

  /** The given variables, and those whose values follow from theirs by plain arithmetic. */
  BitSet followingFrom(BitSet given) {
    BitSet known = (BitSet) given.clone();
    for (int variable = 0; variable < size(); variable++) {
      if (least(variable) == most(variable)) {
        known.set(variable);
      }
    }
    for (int before = -1; before < known.cardinality(); ) {
      before = known.cardinality();
      for (OfClass counts : classes) {
        if (known.get(counts.broken)) {
          known.set(counts.working);
          known.set(counts.sparesLeft);
        }
      }
      for (Sum sum : sums) {
        BitSet open = new BitSet();
        open.set(sum.total);
        Arrays.stream(sum.parts).forEach(open::set);
        open.andNot(known);
        if (open.cardinality() == 1) {
          known.or(open);
        }
      }
    }
    return known;
  }

  private void addServer(Station station) {
    String name = station.server().name();
    List<Activity> activities = new ArrayList<>();
    int idle = addActivity(station, ServerStatus.IDLE, Mode.NO_CLASS, activities);
    int starting = addActivity(station, ServerStatus.STARTING, Mode.NO_CLASS, activities);
    int[] work = new int[shop.classes().size()];
    for (int machineClass = 0; machineClass < work.length; machineClass++) {
      work[machineClass] = addActivity(station, ServerStatus.BUSY, machineClass, activities);
      name(new ServerWork(name, shop.classes().get(machineClass).name()), work[machineClass]);
    }
    int busy = addSum(work, station.members());
    int off = addActivity(station, ServerStatus.OFF, Mode.NO_CLASS, activities);
    sums.add(new Sum(add(station.members(), station.members()), off, starting, idle, busy));
    int phase = station.server().group() ? NONE : add(0, Limits.PHASES);
    name(new ServerValue(name, Attribute.OFF), off);
    name(new ServerValue(name, Attribute.STARTING), starting);
    name(new ServerValue(name, Attribute.IDLE), idle);
    name(new ServerValue(name, Attribute.BUSY), busy);
    name(new ServerValue(name, Attribute.STATUS), off, starting, idle, busy);
    name(new ServerValue(name, Attribute.PHASE), phase);
    servers.add(new OfServer(station, idle, phase, activities));
  }

  private int addActivity(
      Station station, ServerStatus status, int machineClass, List<Activity> activities) {
    int firstPhase = Integer.MAX_VALUE;
    int lastPhase = -1;
    for (Mode mode : station.modes()) {
      if (mode.status() == status && mode.machineClass() == machineClass) {
        firstPhase = Math.min(firstPhase, mode.phase());
        lastPhase = Math.max(lastPhase, mode.phase());
      }
    }
    int members = add(0, lastPhase < 0 ? 0 : station.members());
    activities.add(new Activity(members, firstPhase, lastPhase));
    return members;
  }

  private void addClass(MachineClass machines, int broken) {
    OfClass counts =
        new OfClass(
            machines,
            broken,
            add(0, machines.population()),
            add(0, machines.machines()),
            add(0, machines.spares()));
    classes.add(counts);
    name(new ClassCount(machines.name(), ShopValue.BROKEN), broken);
    name(new ClassCount(machines.name(), ShopValue.WAITING), counts.waiting);
    name(new ClassCount(machines.name(), ShopValue.WORKING), counts.working);
    name(new ClassCount(machines.name(), ShopValue.SPARES_LEFT), counts.sparesLeft);
    int population = add(machines.population(), machines.population());
    sums.add(new Sum(population, broken, counts.working, counts.sparesLeft));
    int[] places = new int[servers.size() + 1];
    for (int server = 0; server < servers.size(); server++) {
      places[server] =
          readBy(new ServerWork(shop.servers().get(server).name(), machines.name()))[0];
    }
    places[servers.size()] = counts.waiting;
    sums.add(new Sum(broken, places));
  }

  private int addTotal(ShopValue value) {
    int[] parts = new int[classes.size()];
    for (int machineClass = 0; machineClass < parts.length; machineClass++) {
      parts[machineClass] =
          readBy(new ClassCount(shop.classes().get(machineClass).name(), value))[0];
    }
    int total = addSum(parts, shop.population());
    name(value, total);
    return total;
  }

  private int addSum(int[] parts, int largest) {
    if (parts.length == 1) {
      return parts[0];
    }
    int total = add(0, largest);
    sums.add(new Sum(total, parts));
    return total;
  }

  private int add(int from, int to) {
    least.add(from);
    most.add(to);
    return size() - 1;
  }

  private void name(Expression value, int... variables) {
    read.put(value, variables);
  }
}
