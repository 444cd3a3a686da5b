package org.mdp.solver.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Long-run averages under a policy.
 *
 * @param meanWaiting broken machines that no server works on
 * @param meanMissing machines that the line lacks
 * @param meanSpares spares on the shelf
 * @param availability the share of the line that works
 * @param repairRate repairs finished per unit of time
 * @param meanTimeToReturn from a failure to the end of its repair; null if no repair ever ends
 * @param brokenDistribution the probability of 0, 1, 2, ... broken machines
 * @param servers by name, as declared
 */
public record Measures(
    double meanBroken,
    double meanWaiting,
    double meanMissing,
    double meanSpares,
    double fullLineProbability,
    double availability,
    double repairRate,
    @Nullable Double meanTimeToReturn,
    List<Double> brokenDistribution,
    Map<String, ServerMeasures> servers) {
  public Measures {
    brokenDistribution = List.copyOf(brokenDistribution);
    servers = Collections.unmodifiableMap(new LinkedHashMap<>(servers));
  }
}
