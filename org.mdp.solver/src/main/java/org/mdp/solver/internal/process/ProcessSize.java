package org.mdp.solver.internal.process;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;

/**
 * How large a shop's process is, counted without listing it.
 *
 * @param allOn the settings, at most, in which every server is on
 * @param layouts of all servers together, those that no level has included
 * @param actions of a supervisor who says how many of each server are on
 */
public record ProcessSize(
    BigInteger states,
    BigInteger settings,
    BigInteger allOn,
    BigInteger layouts,
    BigInteger actions) {

  public static ProcessSize of(Shop shop) {
    int top = shop.population();
    // Polynomials: the coefficient of x^b counts the layouts of the servers so far with b busy.
    BigInteger[] noIdle = {BigInteger.ONE};
    BigInteger[] oneIdle = {BigInteger.ZERO};
    BigInteger[] any = {BigInteger.ONE};
    BigInteger layouts = BigInteger.ONE;
    BigInteger allOn = BigInteger.valueOf(top + 1L);
    BigInteger actions = BigInteger.ONE;
    for (Server server : shop.servers()) {
      int members = server.count();
      BigInteger[] spread = spreads(server);
      BigInteger[] free =
          polynomial(members, b -> spread[b].multiply(BigInteger.valueOf(members - b + 1L)));
      oneIdle =
          sum(product(oneIdle, spread, top), product(noIdle, Arrays.copyOf(spread, members), top));
      noIdle = product(noIdle, spread, top);
      any = product(any, free, top);
      layouts = layouts.multiply(Arrays.stream(free).reduce(BigInteger.ZERO, BigInteger::add));
      allOn = allOn.multiply(spread[members]);
      actions = actions.multiply(BigInteger.valueOf(members + 1L));
    }
    // A layout is a setting where all broken machines are in repair, and higher up if none is idle.
    BigInteger settled = BigInteger.ZERO;
    BigInteger justEnded = BigInteger.ZERO;
    for (int busy = 0; busy < any.length; busy++) {
      settled = settled.add(any[busy]).add(noIdle[busy].multiply(BigInteger.valueOf(top - busy)));
      justEnded =
          justEnded.add(oneIdle[busy].multiply(BigInteger.valueOf(Math.max(0, top - 1 - busy))));
    }
    BigInteger states = settled.add(justEnded).subtract(unseenAtTop(shop));
    return new ProcessSize(
        states, settled.subtract(BigInteger.ONE), allOn.min(settled), layouts, actions);
  }

  /**
   * With more servers than machines: the layouts with every machine in phase 1 and an idle server
   * before all the busy ones in the order of dispatch. No event leads to them.
   */
  private static BigInteger unseenAtTop(Shop shop) {
    int top = shop.population();
    List<Integer> order = shop.dispatchOrder();
    BigInteger[] later = {BigInteger.ONE};
    BigInteger unseen = BigInteger.ZERO;
    for (int turn = order.size() - 1; turn >= 0; turn--) {
      int members = shop.servers().get(order.get(turn)).count();
      if (top < later.length) {
        unseen = unseen.add(later[top].multiply(BigInteger.valueOf(members)));
      }
      later = product(later, polynomial(members, b -> BigInteger.valueOf(members - b + 1L)), top);
    }
    return unseen;
  }

  /** The ways to spread 0, 1, 2, ... busy members over the phases. */
  private static BigInteger[] spreads(Server server) {
    int phases = server.repair().reachablePhases();
    BigInteger[] ways = new BigInteger[server.count() + 1];
    ways[0] = BigInteger.ONE;
    for (int busy = 1; busy < ways.length; busy++) {
      ways[busy] =
          ways[busy - 1]
              .multiply(BigInteger.valueOf(busy + phases - 1L))
              .divide(BigInteger.valueOf(busy));
    }
    return ways;
  }

  private static BigInteger[] polynomial(int degree, IntFunction<BigInteger> coefficient) {
    BigInteger[] result = new BigInteger[degree + 1];
    Arrays.setAll(result, coefficient);
    return result;
  }

  private static BigInteger[] sum(BigInteger[] longer, BigInteger[] shorter) {
    return polynomial(
        longer.length - 1, i -> i < shorter.length ? longer[i].add(shorter[i]) : longer[i]);
  }

  private static BigInteger[] product(BigInteger[] left, BigInteger[] right, int degree) {
    BigInteger[] result =
        polynomial(Math.min(degree, left.length + right.length - 2), i -> BigInteger.ZERO);
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length && i + j < result.length; j++) {
        result[i + j] = result[i + j].add(left[i].multiply(right[j]));
      }
    }
    return result;
  }
}
