package org.mdp.solver;

import static org.mdp.solver.input.Expression.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Units;

/** Seeded shops that draw on every feature. */
public final class WideShops {
  private WideShops() {}

  /**
   * Each class has up to so many machines, each time so many phases and each server so many
   * members.
   */
  public record Most(int population, int phases, int members) {}

  public static Shop random(Random random, int classes, int servers, Most most) {
    List<MachineClass> machines = new ArrayList<>();
    for (int each = 0; each < classes; each++) {
      int population = 1 + random.nextInt(most.population);
      int spares = random.nextInt(population);
      machines.add(
          MachineClass.of(
                  classes == 1 ? "" : "m" + each,
                  population - spares,
                  spares,
                  random.nextDouble(0.1, 1))
              .withFailures(
                  random.nextInt(2) * random.nextDouble(0.01, 0.2),
                  random.nextInt(4) == 0 ? call(Operator.NOT, ShopValue.DOWN) : null)
              .withCosts(random.nextBoolean() ? null : (double) random.nextInt(500), null));
    }
    List<Server> crew = new ArrayList<>();
    for (int each = 0; each < servers; each++) {
      List<Repair> repairs = new ArrayList<>();
      for (MachineClass one : machines) {
        if (each == 0 || random.nextInt(3) > 0 || repairs.isEmpty()) {
          repairs.add(new Repair(classes == 1 ? null : one.name(), time(random, most.phases)));
        }
      }
      int members = 1 + random.nextInt(most.members);
      crew.add(
          new Server(
              Character.toString('a' + each),
              members,
              members > 1,
              repairs,
              random.nextBoolean() ? time(random, most.phases) : null,
              List.of(SwitchOff.values()).get(random.nextInt(4)),
              new ServerCosts(
                  random.nextInt(150),
                  random.nextInt(40),
                  random.nextInt(2) * random.nextInt(30))));
    }
    List<Extra> extras =
        Stream.of(
                new Extra(number(random.nextInt(500)), ShopValue.DOWN),
                new Extra(
                    call(Operator.MULTIPLY, number(random.nextInt(60)), ShopValue.SPARES_LEFT),
                    null),
                new Extra(
                    call(Operator.MULTIPLY, number(random.nextInt(60)), ShopValue.WAITING), null))
            .filter(extra -> random.nextBoolean())
            .toList();
    Expression down =
        random.nextBoolean()
            ? null
            : call(Operator.LESS, ShopValue.WORKING, number(1 + random.nextInt(classes)));
    return new Shop(
        machines,
        crew,
        new ShopCosts(random.nextInt(400), random.nextInt(30), random.nextInt(2), extras),
        down,
        Units.NONE);
  }

  private static ServiceTime time(Random random, int mostPhases) {
    int phases = 1 + random.nextInt(mostPhases);
    return ServiceTime.of(
        new Coxian(
            random.doubles(phases, -1, 2).map(Math::exp).boxed().toList(),
            random.doubles(phases - 1, 0.05, 1.3).map(p -> Math.min(1, p)).boxed().toList()));
  }

  /** Some of the counts and statuses, and never a phase. */
  public static Observation observation(Random random, Shop shop) {
    List<Expression> values = new ArrayList<>(List.of(ShopValue.BROKEN, ShopValue.DOWN));
    if (shop.hasNamedClasses()) {
      values.add(new Expression.ClassCount("m0", ShopValue.BROKEN));
    }
    for (Server server : shop.servers()) {
      values.add(
          new Expression.ServerValue(
              server.name(),
              server.group() ? Expression.Attribute.STARTING : Expression.Attribute.STATUS));
    }
    values.removeIf(value -> random.nextBoolean());
    return new Observation("seen", values, random.nextInt(4) == 0);
  }

  static Expression number(double value) {
    return new Expression.Constant(value);
  }
}
