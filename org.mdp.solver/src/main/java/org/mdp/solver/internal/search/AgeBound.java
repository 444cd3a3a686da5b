package org.mdp.solver.internal.search;

import java.util.List;
import java.util.function.Predicate;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.optimum.RelativeValues;
import org.mdp.solver.internal.process.ProcessSize;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * A lower bound that profits less from seeing phases. What a policy costs that sees no phase
 * depends on the distributions of the repair times alone. So the bound of the search holds in every
 * other form of them, and it is highest in one whose phases tell only a repair's age.
 */
final class AgeBound {
  /** The clock's ticks are doubled, from the first of these to the last. */
  private static final int FEWEST_TICKS = 4;

  private static final int MOST_TICKS = 128;

  /** Listing a shop's states cannot be stopped, and beyond so many it would take too long. */
  private static final double MOST_STATES = 2e6;

  /** Doubling ends once it closes less than this share of the gap. */
  private static final double WORTHWHILE = 0.01;

  /** Each bound is refined until it is known to this share of the gap. */
  private static final double PRECISION = 1e-3;

  private static final int MOST_IMPROVEMENTS = 50;

  /** Covers the rounding of the new forms' probabilities, as a share of the cost. */
  private static final double ROUNDING = 1e-9;

  private final Observation observation;
  private final double incumbent;
  private final Workers workers;
  private double bound;

  private AgeBound(Observation observation, double known, double incumbent, Workers workers) {
    this.observation = observation;
    this.incumbent = incumbent;
    this.workers = workers;
    bound = known;
  }

  /**
   * Raises a known bound towards the cost of the best policy found, until the workers stop.
   *
   * @param fits whether there is memory to search a shop
   */
  static double raise(
      Partition partition, double known, double incumbent, Predicate<Shop> fits, Workers workers) {
    Observation observation = partition.observation();
    // Decisions at every event would fall at the clock's ticks too.
    if (observation == null || observation.everyEvent() || !Double.isFinite(incumbent)) {
      return known;
    }
    AgeBound ages = new AgeBound(observation, known, incumbent, workers);
    try {
      ages.refine(partition.process().shop, fits);
    } catch (StoppedException | OutOfMemoryError e) {
      return ages.bound;
    }
    return ages.bound;
  }

  private void refine(Shop shop, Predicate<Shop> fits) {
    double last = 0;
    for (int ticks = FEWEST_TICKS; ticks <= MOST_TICKS; ticks *= 2) {
      workers.checkpoint();
      Shop clocked = withClocks(shop, ticks);
      if (clocked.equals(shop)
          || !dispatchesAlike(clocked, shop)
          || ProcessSize.of(clocked).states().doubleValue() > MOST_STATES
          || !fits.test(clocked)) {
        return;
      }
      double own = solve(clocked);
      // Each doubling gains about half as much as the one before, and all that follow as much.
      if (2 * own - last < bound || own - last < WORTHWHILE * (incumbent - own)) {
        return;
      }
      last = own;
    }
  }

  private double solve(Shop shop) {
    SearchSpace space = new SearchSpace(new Partition(new ShopProcess(shop), observation));
    workers.checkpoint();
    PolicyIteration iteration =
        space.iterate(
            new RestrictedImprovement(space, Allowed.everything(space), true),
            RelativeValues.favouringAllOn(space.process),
            workers);
    double tolerance = PRECISION * (1 - bound / incumbent);
    while (!iteration.converged(tolerance) && iteration.improvements() < MOST_IMPROVEMENTS) {
      iteration.step(tolerance, workers);
      bound = Math.max(bound, iteration.bounds().lower() * (1 - ROUNDING));
    }
    return iteration.bounds().lower();
  }

  private Shop withClocks(Shop shop, int ticks) {
    return shop.withServers(
        shop.servers().stream()
            .map(
                server ->
                    server.switchOff().dropsRepairs() && !showsPhase(server)
                        ? server.withRepairs(withClocks(server.repairs(), ticks))
                        : server)
            .toList());
  }

  private static List<Repair> withClocks(List<Repair> repairs, int ticks) {
    return repairs.stream()
        .map(
            repair ->
                new Repair(
                    repair.machineClass(),
                    new ServiceTime(
                        AgePhases.of(repair.time().coxian(), ticks), repair.time().named())))
        .toList();
  }

  private boolean showsPhase(Server server) {
    Expression phase = new Expression.ServerValue(server.name(), Expression.Attribute.PHASE);
    return observation.values().stream().flatMap(Expression::parts).anyMatch(phase::equals);
  }

  /** Rounding could move a mean repair time past one that it was all but tied with. */
  private static boolean dispatchesAlike(Shop one, Shop other) {
    return one.classes().stream()
        .allMatch(machines -> one.dispatchOrder(machines).equals(other.dispatchOrder(machines)));
  }
}
