package org.mdp.solver.result;

import org.jspecify.annotations.Nullable;

/**
 * Long-run averages of a server or a group.
 *
 * @param utilisation the share of time that a member is busy
 * @param onShare the share of time that a member is on, also while it is starting
 * @param activationRate switchings on per unit of time, of all members together
 * @param repairRate repairs finished per unit of time, by all members together
 * @param abandonRate repairs dropped per unit of time; null in a result stored without it
 */
public record ServerMeasures(
    double utilisation,
    double onShare,
    double activationRate,
    double repairRate,
    @Nullable Double abandonRate) {

  public ServerMeasures(
      double utilisation, double onShare, double activationRate, double repairRate) {
    this(utilisation, onShare, activationRate, repairRate, null);
  }

  /** The figure with one of the keys {@link Requirement#OF_SERVER}; null for any other key. */
  public @Nullable Double figure(String key) {
    return switch (key) {
      case "utilisation" -> utilisation;
      case "onShare" -> onShare;
      case "activationRate" -> activationRate;
      case "repairRate" -> repairRate;
      case "abandonRate" -> abandonRate;
      default -> null;
    };
  }
}
