package org.mdp.solver.input;

import java.util.ArrayList;
import java.util.List;

/**
 * A service level that results are held against. It changes no policy.
 *
 * @param measure one of {@link #measures}
 * @param atLeast whether the figure must be at least the limit; otherwise at most
 */
public record Requirement(String measure, boolean atLeast, double limit) {
  /** The figures of the whole line, and after a class's name and a dot, of that class. */
  public static final List<String> OF_MACHINES =
      List.of(
          "availability",
          "downShare",
          "outageRate",
          "meanTimeToDown",
          "fillRate",
          "meanWait",
          "waitProbability",
          "fullLineProbability",
          "meanBroken",
          "meanWaiting",
          "meanMissing",
          "meanSpares",
          "repairRate",
          "meanTimeToReturn");

  /** The figures that follow a server's name and a dot. */
  public static final List<String> OF_SERVER =
      List.of("utilisation", "onShare", "activationRate", "repairRate", "abandonRate");

  /** The figures that need a horizon. */
  public static final List<String> OF_HORIZON = List.of("reliability", "downtime", "cost");

  public Requirement {
    Checks.that(Double.isFinite(limit), "a requirement needs a finite number, not " + limit);
  }

  /** All that can be required of a shop. */
  public static List<String> measures(Shop shop) {
    List<String> all = new ArrayList<>(OF_HORIZON);
    all.addAll(OF_MACHINES);
    if (shop.hasNamedClasses()) {
      shop.classes().forEach(each -> OF_MACHINES.forEach(key -> all.add(each.name() + "." + key)));
    }
    shop.servers().forEach(each -> OF_SERVER.forEach(key -> all.add(each.name() + "." + key)));
    return List.copyOf(all);
  }

  /** A figure that is on the limit but for rounding meets it. */
  public boolean isMetBy(double figure) {
    double slack = 1e-14 * Math.abs(limit);
    return atLeast ? figure >= limit - slack : figure <= limit + slack;
  }

  /** Spells it as a model would, after {@code require}. */
  public String source() {
    return measure + (atLeast ? " >= " : " <= ") + new Expression.Constant(limit).source();
  }
}
