package org.mdp.solver.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.fit.MomentFit;
import org.mdp.solver.internal.fit.ShapeFit;
import org.mdp.solver.internal.fit.SurvivalCurve;
import org.mdp.solver.internal.named.NamedDistribution;

/**
 * Coxian times that stand in for named ones. Each has the true mean and, where its phases allow,
 * the true standard deviation and a close shape. The same arguments always give the same time.
 */
public final class StandIns {
  /** The most phases of a stand-in whose phases the model does not give. */
  public static final int DEFAULT_PHASES = 20;

  /**
   * Unless the phases are given, a busy group's members may be spread over them in at most this
   * many ways.
   */
  private static final int DEFAULT_CONFIGURATIONS = 300;

  /**
   * Unless the phases are given, a better shape may take at most this many, and none are added once
   * the distance is below {@link #CLOSE}.
   */
  private static final int SHAPE_PHASES = 5;

  private static final double CLOSE = 0.04;

  /** A smaller distance than this is lost in the error of measuring it. */
  private static final double EXACT = 1e-4;

  /** Beyond this multiple of the mean, a standard deviation is surely a slip. */
  private static final double WIDEST = 1e4;

  private static final int REMEMBERED = 1_000;

  private record Request(NamedTime time, int mostPhases, boolean asked) {}

  // Editors and sweeps ask for the same few times again and again.
  private static final Map<Request, Coxian> TIMES = new ConcurrentHashMap<>();
  private static final Map<ServiceTime, Double> DISTANCES = new ConcurrentHashMap<>();

  private StandIns() {}

  /** As {@link #of(NamedTime, Integer, int)}, for a single server. */
  public static ServiceTime of(NamedTime time, @Nullable Integer phases) {
    return of(time, phases, 1);
  }

  /**
   * The time to solve in place of a named one.
   *
   * @param phases the most that it may have; null for few enough to keep the model small
   * @param members of the group whose time it is, since a group's states grow fast with its phases
   * @throws InvalidInputException if the phases or the time are out of range
   */
  public static ServiceTime of(NamedTime time, @Nullable Integer phases, int members) {
    if (phases != null && (phases < 1 || phases > Limits.PHASES)) {
      throw new InvalidInputException(
          "'phases' must be from 1 to " + Limits.PHASES + ", not " + phases);
    }
    Request request =
        new Request(time, phases == null ? defaultPhases(members) : phases, phases != null);
    return new ServiceTime(remembered(TIMES, request, () -> fit(request)), time);
  }

  /** Every stand-in of a shop, by server, with the set-up after the repairs. */
  public static List<StandIn> in(Shop shop) {
    List<StandIn> found = new ArrayList<>();
    for (Server server : shop.servers()) {
      for (Repair repair : server.repairs()) {
        describe(server.nameOf(repair), repair.time()).ifPresent(found::add);
      }
      if (server.setup() != null) {
        describe(server.nameOfSetup(), server.setup()).ifPresent(found::add);
      }
    }
    return List.copyOf(found);
  }

  /** How close a time is to the named one that it stands in for; empty where there is none. */
  public static Optional<StandIn> describe(String name, ServiceTime time) {
    NamedTime named = time.named();
    if (named == null) {
      return Optional.empty();
    }
    NamedDistribution truth = NamedDistribution.of(named);
    double distance =
        isInRange(truth)
            ? remembered(DISTANCES, time, () -> new SurvivalCurve(truth).distanceTo(time.coxian()))
            : Double.POSITIVE_INFINITY;
    return Optional.of(
        new StandIn(name, named, time.coxian(), truth.mean(), truth.standardDeviation(), distance));
  }

  /** Two phases are always allowed, since they give any standard deviation above the mean. */
  private static int defaultPhases(int members) {
    int phases = 2;
    double configurations = members + 1;
    while (phases < DEFAULT_PHASES
        && configurations * (members + phases) / phases <= DEFAULT_CONFIGURATIONS) {
      configurations = configurations * (members + phases) / phases;
      phases++;
    }
    return phases;
  }

  private static boolean isInRange(NamedDistribution truth) {
    return truth.mean() <= Limits.LARGEST_NUMBER
        && truth.standardDeviation() <= WIDEST * truth.mean();
  }

  private static Coxian fit(Request request) {
    NamedDistribution truth = NamedDistribution.of(request.time());
    if (!isInRange(truth)) {
      throw new InvalidInputException(
          "this "
              + request.time().kind().word()
              + " time varies too much: its sd may be at most 10,000 times its mean");
    }
    double mean = truth.mean();
    double deviation = truth.standardDeviation();
    int most = request.mostPhases();
    if (most == 1 || deviation * Math.sqrt(most) <= mean) {
      return Coxian.erlang(most, most / mean);
    }
    Coxian time = MomentFit.of(mean, deviation);
    SurvivalCurve curve = new SurvivalCurve(truth);
    double enough = request.asked() ? EXACT : CLOSE;
    int last = Math.min(most, request.asked() ? ShapeFit.MOST_PHASES : SHAPE_PHASES);
    // Each fit starts from the one before, which keeps it from a poor local optimum.
    for (int phases = Math.max(2, time.phases()); phases <= last; phases++) {
      if ((phases <= SHAPE_PHASES || phases == last) && curve.distanceTo(time) > enough) {
        time = ShapeFit.improve(time, curve, phases);
      }
    }
    return time;
  }

  private static <K, V> V remembered(Map<K, V> memory, K key, Supplier<V> compute) {
    if (memory.size() > REMEMBERED) {
      memory.clear();
    }
    return memory.computeIfAbsent(key, unused -> compute.get());
  }
}
