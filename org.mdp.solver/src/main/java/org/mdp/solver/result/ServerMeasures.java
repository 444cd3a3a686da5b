package org.mdp.solver.result;

/**
 * Long-run averages of a server or a group.
 *
 * @param utilisation the share of time that a member is busy
 * @param onShare the share of time that a member is on
 * @param activationRate switchings on per unit of time, of all members together
 * @param repairRate repairs finished per unit of time, by all members together
 */
public record ServerMeasures(
    double utilisation, double onShare, double activationRate, double repairRate) {}
