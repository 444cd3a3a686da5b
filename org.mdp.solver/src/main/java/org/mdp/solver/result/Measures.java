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
 * @param service null in a result stored without it
 * @param classes the same for each class that has a name, without servers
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
    Map<String, ServerMeasures> servers,
    @Nullable ServiceMeasures service,
    Map<String, Measures> classes) {
  public Measures {
    brokenDistribution = List.copyOf(brokenDistribution);
    servers = Collections.unmodifiableMap(new LinkedHashMap<>(servers));
    classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
  }

  public Measures(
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
    this(
        meanBroken,
        meanWaiting,
        meanMissing,
        meanSpares,
        fullLineProbability,
        availability,
        repairRate,
        meanTimeToReturn,
        brokenDistribution,
        servers,
        null,
        Map.of());
  }

  /** A figure by its key, such as "fillRate" or "presses.meanWait"; null where there is none. */
  public @Nullable Double figure(String key) {
    int dot = key.lastIndexOf('.');
    if (dot >= 0) {
      Measures ofClass = classes.get(key.substring(0, dot));
      ServerMeasures ofServer = servers.get(key.substring(0, dot));
      if (ofClass != null) {
        return ofClass.figure(key.substring(dot + 1));
      }
      return ofServer == null ? null : ofServer.figure(key.substring(dot + 1));
    }
    return switch (key) {
      case "meanBroken" -> meanBroken;
      case "meanWaiting" -> meanWaiting;
      case "meanMissing" -> meanMissing;
      case "meanSpares" -> meanSpares;
      case "fullLineProbability" -> fullLineProbability;
      case "availability" -> availability;
      case "repairRate" -> repairRate;
      case "meanTimeToReturn" -> meanTimeToReturn;
      default -> service == null ? null : service.figure(key);
    };
  }
}
