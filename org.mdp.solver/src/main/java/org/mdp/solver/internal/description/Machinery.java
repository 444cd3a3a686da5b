package org.mdp.solver.internal.description;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.internal.state.StateFunctions;

/** How a shop's machines fail, and what they cost, as functions of their counts. */
public final class Machinery {
  private final Shop shop;
  private final ToDoubleFunction<MachineCounts> down;
  private final List<ToDoubleFunction<MachineCounts>> failsWhen = new ArrayList<>();
  private final List<ToDoubleFunction<MachineCounts>> extraAmounts = new ArrayList<>();
  private final List<ToDoubleFunction<MachineCounts>> extraConditions = new ArrayList<>();

  public Machinery(Shop shop) {
    this.shop = shop;
    down = StateFunctions.ofMachines(shop, Expression.ShopValue.DOWN);
    shop.classes().forEach(machines -> failsWhen.add(condition(machines.failsWhen())));
    for (Extra extra : shop.costs().extras()) {
      extraAmounts.add(StateFunctions.ofMachines(shop, extra.amount()));
      extraConditions.add(condition(extra.condition()));
    }
  }

  private ToDoubleFunction<MachineCounts> condition(@Nullable Expression condition) {
    return condition == null ? counts -> 1 : StateFunctions.ofMachines(shop, condition);
  }

  public boolean isDown(MachineCounts counts) {
    return down.applyAsDouble(counts) != 0;
  }

  /** The rate at which working machines of a class fail. */
  public double lineFailureRate(int machineClass, MachineCounts counts) {
    MachineClass machines = shop.classes().get(machineClass);
    return failsWhen.get(machineClass).applyAsDouble(counts) == 0
        ? 0
        : machines.working(counts.broken(machineClass)) * machines.failureRate();
  }

  /** The rate at which a class's queue grows, from the line and from the shelf. */
  public double failureRate(int machineClass, MachineCounts counts) {
    MachineClass machines = shop.classes().get(machineClass);
    return lineFailureRate(machineClass, counts)
        + machines.sparesLeft(counts.broken(machineClass)) * machines.spareFailureRate();
  }

  /** No counts give all classes together a higher failure rate. */
  public double largestFailureRate() {
    return shop.classes().stream()
        .mapToDouble(
            each -> each.machines() * each.failureRate() + each.spares() * each.spareFailureRate())
        .sum();
  }

  /**
   * Whether nothing would ever happen again unless a decision has some server starting or busy: no
   * machine can fail, and a broken one could be repaired. There a decision must do so.
   */
  public boolean needsServer(MachineCounts counts) {
    boolean repairable = false;
    for (int machineClass = 0; machineClass < failsWhen.size(); machineClass++) {
      if (failureRate(machineClass, counts) > 0) {
        return false;
      }
      repairable |=
          counts.broken(machineClass) > 0 && shop.canRepair(shop.classes().get(machineClass));
    }
    return repairable;
  }

  public double lostProductionCost(MachineCounts counts) {
    double cost = 0;
    for (int machineClass = 0; machineClass < failsWhen.size(); machineClass++) {
      MachineClass machines = shop.classes().get(machineClass);
      cost += shop.lostProduction(machines) * machines.missing(counts.broken(machineClass));
    }
    return cost;
  }

  public double waitingCost(MachineCounts counts) {
    double cost = 0;
    for (int machineClass = 0; machineClass < failsWhen.size(); machineClass++) {
      cost += shop.waitingCost(shop.classes().get(machineClass)) * counts.broken(machineClass);
    }
    return cost;
  }

  /**
   * Throws {@link InvalidInputException} where an amount that is paid is negative or not finite.
   */
  public double extraCost(MachineCounts counts) {
    double cost = 0;
    for (int i = 0; i < extraAmounts.size(); i++) {
      double amount =
          extraConditions.get(i).applyAsDouble(counts) == 0
              ? 0
              : extraAmounts.get(i).applyAsDouble(counts);
      if (!(amount >= 0 && amount <= Limits.LARGEST_NUMBER)) {
        throw new InvalidInputException(
            ("'"
                    + shop.costs().extras().get(i).source()
                    + "' is "
                    + amount
                    + " when "
                    + spell(counts))
                + ", but a cost must be from 0 to 1e50; keep it in range with max, or add 'when'");
      }
      cost += amount;
    }
    return cost;
  }

  /** Whether the extra costs depend on how many broken machines are in repair. */
  public boolean extraCostReadsWaiting() {
    return shop.costs().extras().stream()
        .flatMap(extra -> extra.expressions().stream())
        .flatMap(Expression::parts)
        .map(part -> part instanceof Expression.ClassCount value ? value.value() : part)
        .anyMatch(part -> part == Expression.ShopValue.WAITING);
  }

  /** Such as "presses.broken is 3 and lathes.broken is 0". */
  public String spell(MachineCounts counts) {
    StringJoiner text = new StringJoiner(" and ");
    for (int machineClass = 0; machineClass < failsWhen.size(); machineClass++) {
      String name = shop.classes().get(machineClass).name();
      text.add((name.isEmpty() ? "" : name + ".") + "broken is " + counts.broken(machineClass));
    }
    return text.toString();
  }
}
