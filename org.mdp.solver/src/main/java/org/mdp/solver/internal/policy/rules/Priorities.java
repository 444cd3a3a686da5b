package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;

/**
 * Simple {@code first} rules: a few exceptions, and then a fixed order.
 *
 * @param fixed empty where the order never matters
 */
record Priorities(Cases cases, List<Promotion> promotions, List<Integer> fixed) {
  /** A class comes first within a block. */
  record Promotion(int machineClass, Block block) {}

  List<Policy.Priority> rules() {
    List<Policy.Priority> rules = new ArrayList<>();
    for (Promotion promotion : promotions) {
      String name = cases.shop().classes().get(promotion.machineClass).name();
      rules.add(new Policy.Priority(name, Conditions.of(cases, promotion.block)));
    }
    return endingIn(fixed, rules, cases.shop());
  }

  /**
   * Appends a fixed order to some rules. On its own the order is written in full; after exceptions,
   * only as far as it differs from the order of declaration.
   */
  static List<Policy.Priority> endingIn(
      List<Integer> fixed, List<Policy.Priority> rules, Shop shop) {
    int lines = fixed.size() - 1;
    while (!rules.isEmpty() && lines > 0 && fixed.get(lines - 1) < fixed.get(lines)) {
      lines--;
    }
    List<Policy.Priority> all = new ArrayList<>(rules);
    for (int position = 0; position < lines; position++) {
      all.add(new Policy.Priority(shop.classes().get(fixed.get(position)).name(), null));
    }
    return all;
  }

  /**
   * The priorities that differ by one step: an exception is dropped, a bound is moved, or two
   * neighbouring classes are swapped.
   */
  List<Priorities> neighbours() {
    List<Priorities> near = new ArrayList<>();
    for (int position = 0; position < promotions.size(); position++) {
      List<Promotion> rest = new ArrayList<>(promotions);
      rest.remove(position);
      near.add(new Priorities(cases, rest, fixed));
    }
    for (int position = 0; position < promotions.size(); position++) {
      Promotion promotion = promotions.get(position);
      for (Block block : promotion.block.withOneBoundMoved(cases)) {
        List<Promotion> changed = new ArrayList<>(promotions);
        changed.set(position, new Promotion(promotion.machineClass, block));
        near.add(new Priorities(cases, changed, fixed));
      }
    }
    for (int position = 1; position < fixed.size(); position++) {
      List<Integer> swapped = new ArrayList<>(fixed);
      Collections.swap(swapped, position - 1, position);
      near.add(new Priorities(cases, promotions, swapped));
    }
    return near;
  }
}
