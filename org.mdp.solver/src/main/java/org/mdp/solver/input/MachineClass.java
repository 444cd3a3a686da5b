package org.mdp.solver.input;

import org.jspecify.annotations.Nullable;

/**
 * Machines that are alike, with their own spares and their own queue.
 *
 * @param name empty for the one class of a shop that names none
 * @param failureRate of each working machine
 * @param spareFailureRate of each spare on the shelf; 0 for cold spares
 * @param failsWhen working machines fail only while this holds; null for always
 * @param lostProduction null where the shop's applies
 * @param waiting null where the shop's applies
 */
public record MachineClass(
    String name,
    int machines,
    int spares,
    double failureRate,
    double spareFailureRate,
    @Nullable Expression failsWhen,
    @Nullable Double lostProduction,
    @Nullable Double waiting) {

  public MachineClass {
    Checks.count("the number of machines", machines, 1, Limits.MACHINES);
    Checks.count("the number of spares", spares, 0, Limits.MACHINES);
    Checks.rate("the failure rate", failureRate);
    if (spareFailureRate != 0) {
      Checks.rate("the spares' failure rate", spareFailureRate);
    }
    if (failsWhen != null) {
      Checks.type("the condition for failures", failsWhen, Expression.Type.TRUTH);
    }
    if (lostProduction != null) {
      Checks.cost("lostProduction", lostProduction);
    }
    if (waiting != null) {
      Checks.cost("waiting", waiting);
    }
  }

  /** A class with cold spares, whose machines can always fail, at the shop's costs. */
  public static MachineClass of(String name, int machines, int spares, double failureRate) {
    return new MachineClass(name, machines, spares, failureRate, 0, null, null, null);
  }

  public MachineClass withFailures(double spareRate, @Nullable Expression condition) {
    return new MachineClass(
        name, machines, spares, failureRate, spareRate, condition, lostProduction, waiting);
  }

  public MachineClass withCosts(@Nullable Double ownLostProduction, @Nullable Double ownWaiting) {
    return new MachineClass(
        name,
        machines,
        spares,
        failureRate,
        spareFailureRate,
        failsWhen,
        ownLostProduction,
        ownWaiting);
  }

  /** The most machines that can be broken: the line's and the spares. */
  public int population() {
    return machines + spares;
  }

  /** How many machines the line lacks. */
  public int missing(int broken) {
    return Math.max(0, broken - spares);
  }

  public int working(int broken) {
    return machines - missing(broken);
  }

  public int sparesLeft(int broken) {
    return Math.max(0, spares - broken);
  }
}
