package org.mdp.solver.internal.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.control.Control;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.optimum.FullInformation;
import org.mdp.solver.internal.optimum.Optimum;
import org.mdp.solver.internal.process.Choices;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.Status;

/**
 * Finds the best order for a supervisor who never changes it. If that costs no more than the policy
 * found, it takes that policy's place, since it is far easier to follow.
 */
final class FixedOrders {
  /** Up to so many classes all orders are ranked; beyond, one is built class by class. */
  private static final int MOST_RANKED_CLASSES = 5;

  /** Orders are ranked by the decisions that fall most often. */
  private static final int MOST_DECISIONS = 2_000;

  /** After the first, orders are solved or evaluated while all have fewer states than this. */
  private static final long EFFORT = 400_000;

  /** Costs this close, relatively, are the same. */
  private static final double SAME_COST = 1e-9;

  private final Answer free;
  private final Evaluation evaluation;
  private final Control control;
  private final ShopProcess process;
  private final Budget budget;

  /** A state that is reached, and in which the order matters. */
  private record Contest(int backlog, int choice, double rate) {}

  /** The most frequent contests, with the rarest of them at the head. */
  private final Queue<Contest> contests =
      new PriorityQueue<>(Comparator.comparingDouble(Contest::rate));

  /** The answer to give, and what to say of fixed orders; null if there was no time for that. */
  record Outcome(Answer answer, @Nullable FixedOrder order) {}

  private FixedOrders(Answer free, Evaluation evaluation, Budget budget) {
    this.free = free;
    this.evaluation = evaluation;
    this.budget = budget;
    control = evaluation.control();
    process = control.partition().process();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      addContests(backlog, evaluation.visits());
    }
  }

  private void addContests(int backlog, Visits visits) {
    Choices choices = process.shape(backlog).choices;
    for (int state = 0; state < process.shape(backlog).states(); state++) {
      double rate = visits.rate(process.stateStart[backlog] + state);
      if (rate > (contests.size() < MOST_DECISIONS ? 0 : contests.element().rate)
          && choices.orderMatters(choices.layout(control.choice(backlog, state, 0)))) {
        contests.add(new Contest(backlog, control.choice(backlog, state, 0), rate));
      }
      if (contests.size() > MOST_DECISIONS) {
        contests.remove();
      }
    }
  }

  static Outcome of(Task task, Answer answer, Budget budget) {
    Evaluation evaluation = answer.evaluation;
    if (task instanceof Task.Evaluate
        || evaluation == null
        || !evaluation.control().partition().process().orderMatters()) {
      return new Outcome(answer, null);
    }
    try {
      return new FixedOrders(answer, evaluation, budget.finishing()).search();
    } catch (StoppedException e) {
      return new Outcome(answer, null);
    }
  }

  /** A policy that keeps one order; its cost is infinite if that is not known. */
  private record Priced(Finding finding, double cost, boolean asGoodAsFree, boolean settled) {}

  private Outcome search() {
    boolean ranksAll = process.backlogs.classes <= MOST_RANKED_CLASSES;
    List<Integer> orders = ranksAll ? ranked() : List.of(built());
    int tried = (int) Math.min(orders.size(), 1 + EFFORT / process.states);
    // Where one order is all that there is time for, it keeps the policy's switching as it is.
    double[] values = process.states <= EFFORT ? free.finding.values() : null;
    boolean proved = ranksAll && tried == orders.size();
    int best = orders.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int order : orders.subList(0, tried)) {
      budget.workers().checkpoint();
      Priced priced = values == null ? switchingAsFree(order) : switchingAnew(order, values, least);
      Answer ordered = priced.asGoodAsFree ? new Answer(priced.finding, budget) : null;
      if (ordered != null && ordered.evaluation != null) {
        double cost = requireNonNull(ordered.cost().value());
        return new Outcome(ordered, named(order, cost, ordered.status() == Status.OPTIMAL));
      }
      proved &= priced.settled;
      best = priced.cost < least ? order : best;
      least = Math.min(least, priced.cost);
    }
    return new Outcome(free, Double.isFinite(least) ? named(best, least, proved) : null);
  }

  private Priced switchingAsFree(int order) {
    Finding finding = free.finding.withControl(control.withOrder(order));
    Evaluation ordered = new Evaluation(finding.control(), budget.workers());
    double cost = ordered.converged() ? ordered.cost() : Double.POSITIVE_INFINITY;
    return new Priced(finding, cost, cost <= asGoodAsFree(), false);
  }

  /** The order is settled once its optimum is known, or known not to beat the cutoff. */
  private Priced switchingAnew(int order, double[] values, double cutoff) {
    Optimum optimum = FullInformation.solveWithOrder(process, order, values, cutoff, budget);
    Bounds own = optimum.bounds();
    Bounds bounds = new Bounds(free.finding.bounds().lower(), own.upper(), own.rounding());
    return new Priced(
        free.finding.withControl(optimum.control()).withBounds(bounds),
        optimum.converged() ? own.middle() : Double.POSITIVE_INFINITY,
        bounds.within(budget.tolerance()) || bounds.withinRounding(),
        optimum.converged() || own.lower() >= cutoff);
  }

  /** The most that a policy may cost to take the place of the one found. */
  private double asGoodAsFree() {
    double same = evaluation.cost() * (1 + SAME_COST);
    return free.status() == Status.OPTIMAL ? Math.max(same, free.cost().upperBound()) : same;
  }

  private FixedOrder named(int order, double cost, boolean proved) {
    return new FixedOrder(
        Orders.list(order, process.backlogs.classes).stream()
            .map(each -> process.shop.classes().get(each).name())
            .toList(),
        cost,
        proved);
  }

  private List<Integer> ranked() {
    Map<Integer, Double> regrets = new LinkedHashMap<>();
    Arrays.stream(Orders.distinct(process.shop))
        .forEach(order -> regrets.put(order, regret(order)));
    return regrets.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Moves each class in turn to the position where it causes the least regret. */
  private int built() {
    int classes = process.backlogs.classes;
    List<Integer> best = Orders.list(Orders.declared(classes), classes);
    double least = regret(Orders.of(best));
    for (int move = 0; move < 2 * classes; move++) {
      List<Integer> others = new ArrayList<>(best);
      others.remove(Integer.valueOf(move % classes));
      for (int position = 0; position < classes; position++) {
        List<Integer> order = new ArrayList<>(others);
        order.add(position, move % classes);
        double regret = regret(Orders.of(order));
        best = regret < least ? order : best;
        least = Math.min(least, regret);
      }
    }
    return Orders.of(best);
  }

  /** What an order loses to first order; without relative values, how often it differs. */
  private double regret(int order) {
    double[] values = free.finding.values();
    double regret = 0;
    for (Contest contest : contests) {
      Choices choices = process.shape(contest.backlog).choices;
      int first = process.settingStart[contest.backlog];
      int own = first + choices.setting[contest.choice];
      int other = first + choices.setting[choices.of(choices.layout(contest.choice), order)];
      if (other != own) {
        regret += contest.rate * (values == null ? 1 : Math.max(0, values[other] - values[own]));
      }
    }
    return regret;
  }
}
