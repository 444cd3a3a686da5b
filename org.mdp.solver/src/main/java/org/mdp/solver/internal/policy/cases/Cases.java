package org.mdp.solver.internal.policy.cases;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.policy.cases.CaseCollector.Band;
import org.mdp.solver.internal.state.SolvedPolicy;

/**
 * A policy as a table with one row, or case, for each situation that it tells apart. The rules and
 * the views are made from it.
 *
 * <p>A case has an action and, in each column, the rank of its value among the values that occur.
 * To save room, its values are stored in two parts that many cases share. Its <em>band</em> holds
 * the machines' counts, in which one rank of the number broken can stand for a range. Its
 * <em>pattern</em> holds all other columns, such as what the servers are doing.
 */
public final class Cases {
  /** The weight of a transient case. The shares of the recurrent ones add up to 1. */
  public static final double TRANSIENT_WEIGHT = 1e-12;

  private final Shop shop;
  private final List<Column> columns;
  private final ActionList actions;
  private final int size;
  private final int[] band;
  private final int[] pattern;
  private final int[] action;
  private final double[] share;
  private final long @Nullable [] precedence;
  private final int[] bandStart;
  private final int patterns;
  private final Ranking[] rankings;

  /** The column of the number broken, in a shop of several classes; else -1. */
  private final int totalBrokenColumn;

  /** The ranks of one column, stored once for each band or for each pattern. */
  public static final class Ranking {
    /** The band or the pattern of each case. */
    public final int[] keys;

    /** The rank of each band or pattern. */
    public final int[] ranks;

    private final double[] lowest;
    private final double[] highest;

    private Ranking(int[] keys, int[] ranks, double[] lowest, double[] highest) {
      this.keys = keys;
      this.ranks = ranks;
      this.lowest = lowest;
      this.highest = highest;
    }
  }

  /** The situations that the policy sees and reaches. */
  public static Cases reachedBy(SolvedPolicy policy) {
    CaseCollector collector = new CaseCollector(policy, policy.observation(), true);
    policy.forEachState(true, collector);
    return collector.cases();
  }

  /**
   * The states reached, whatever the policy sees of them. The first column is the number broken.
   */
  public static Cases statesReachedBy(SolvedPolicy policy) {
    CaseCollector collector = new CaseCollector(policy, null, true);
    policy.forEachState(true, collector);
    return collector.cases();
  }

  /**
   * As {@link #reachedBy}, plus the situations in which some server must work. The standstill check
   * binds rules there, even if the policy never comes.
   */
  public static Cases reachedOrInNeedOfAServer(SolvedPolicy policy) {
    Machinery machinery = new Machinery(policy.shop());
    CaseCollector collector = new CaseCollector(policy, policy.observation(), true);
    policy.forEachState(
        false,
        (state, decision, reached, rate) -> {
          if (reached || machinery.needsServer(state)) {
            collector.visit(state, decision, reached, rate);
          }
        });
    return collector.cases();
  }

  /**
   * All situations that the policy sees, with its decisions in full and no precedence constraints.
   */
  public static Cases reachedOrNot(SolvedPolicy policy) {
    CaseCollector collector = new CaseCollector(policy, policy.observation(), false);
    policy.forEachState(false, collector);
    return collector.cases();
  }

  Cases(CaseCollector gathered) {
    shop = gathered.policy.shop();
    columns = gathered.columns;
    actions = gathered.actions;
    size = gathered.size;
    pattern = gathered.pattern;
    action = gathered.action;
    share = gathered.rate;
    precedence = gathered.precedence;
    patterns = gathered.patterns.size();
    band = new int[size];
    bandStart = new int[gathered.bands.size() + 1];
    bandStart[bands()] = size;
    double total = 0;
    for (int number = bands() - 1; number >= 0; number--) {
      bandStart[number] = gathered.bands.get(number).start;
      total += markBand(number);
    }
    for (int number = 0; total > 0 && number < bands(); number++) {
      scaleBand(number, total);
    }
    totalBrokenColumn = shop.classes().size() > 1 ? columnOf(ShopValue.BROKEN) : -1;
    rankings = new Ranking[columns.size()];
    int ofBands = 0;
    for (int column = 0; column < rankings.length; column++) {
      if (ofBands < gathered.bandColumns.size()
          && gathered.bandColumns.get(ofBands).name().equals(columns.get(column).name())) {
        rankings[column] = rankBands(gathered.bands, ofBands++);
      } else {
        rankings[column] = rank(pattern, gathered.patterns.column(column - ofBands));
      }
    }
  }

  /** Records the band of each of its cases, and returns the rate of decisions in the band. */
  private double markBand(int number) {
    double rate = 0;
    for (int index = bandStart[number]; index < bandStart[number + 1]; index++) {
      band[index] = number;
      rate += share[index];
    }
    return rate;
  }

  private void scaleBand(int number, double total) {
    for (int index = bandStart[number]; index < bandStart[number + 1]; index++) {
      share[index] /= total;
    }
  }

  private Ranking rankBands(List<Band> bands, int position) {
    double[] values = new double[bands.size()];
    for (int number = 0; number < values.length; number++) {
      values[number] = bands.get(number).values[position];
    }
    Ranking ranking = rank(band, values);
    double[] highest = ranking.lowest.clone();
    for (int number = 0; number < values.length; number++) {
      highest[ranking.ranks[number]] += bands.get(number).further;
    }
    return new Ranking(band, ranking.ranks, ranking.lowest, highest);
  }

  private static Ranking rank(int[] keys, double[] values) {
    VectorIndex distinct = new VectorIndex(1);
    int[] ranks = new int[values.length];
    double[] one = new double[1];
    for (int key = 0; key < values.length; key++) {
      one[0] = values[key];
      ranks[key] = key > 0 && values[key] == values[key - 1] ? ranks[key - 1] : distinct.add(one);
    }
    double[] sorted = distinct.column(0);
    Arrays.sort(sorted);
    int[] rankOfNumber = new int[sorted.length];
    for (int number = 0; number < sorted.length; number++) {
      rankOfNumber[number] = Arrays.binarySearch(sorted, distinct.get(number, 0));
    }
    for (int key = 0; key < ranks.length; key++) {
      ranks[key] = rankOfNumber[ranks[key]];
    }
    return new Ranking(keys, ranks, sorted, sorted);
  }

  public Shop shop() {
    return shop;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Where the column of a value is, or -1. */
  public int columnOf(Expression value) {
    String name = value.source();
    int column = columns.size() - 1;
    while (column >= 0 && !columns.get(column).name().equals(name)) {
      column--;
    }
    return column;
  }

  public ActionList actions() {
    return actions;
  }

  public int size() {
    return size;
  }

  public int bands() {
    return bandStart.length - 1;
  }

  /** The first case of a band; for the number of bands, the number of cases. */
  public int bandStart(int number) {
    return bandStart[number];
  }

  public int patterns() {
    return patterns;
  }

  /** Cases of the same pattern differ only in the machines' counts. */
  public int pattern(int index) {
    return pattern[index];
  }

  public BitSet all() {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }

  /** The cases that the policy keeps coming back to, as opposed to the transient ones. */
  public BitSet recurrent() {
    BitSet recurrent = new BitSet();
    for (int index = 0; index < size; index++) {
      recurrent.set(index, share[index] > 0);
    }
    return recurrent;
  }

  public int action(int index) {
    return action[index];
  }

  /**
   * The constraints that an order must meet to dispatch as the policy does in a case; see {@link
   * Precedence}.
   */
  public long precedence(int index) {
    return precedence == null ? 0 : precedence[index];
  }

  /**
   * The fixed order that departs least from the policy. If some order always agrees with the
   * policy, this one does.
   */
  public List<Integer> usualOrder() {
    return Precedence.closestOrder(constraintWeights(), shop.classes().size());
  }

  /** The importance of each precedence constraint, indexed by the position of its bit. */
  public double[] constraintWeights() {
    double[] weights = new double[Long.SIZE];
    for (int index = 0; precedence != null && index < size; index++) {
      for (long constraints = precedence[index]; constraints != 0; constraints &= constraints - 1) {
        weights[Long.numberOfTrailingZeros(constraints)] += importance(index) + TRANSIENT_WEIGHT;
      }
    }
    return weights;
  }

  /** The long-run share of all decisions that fall in a case. */
  public double share(int index) {
    return share[index];
  }

  /**
   * How much it matters that simple rules agree with the policy in a case. With several classes
   * they depart from it often, and a wrong choice costs more the more machines are broken.
   */
  public double importance(int index) {
    int broken = totalBrokenColumn < 0 ? 1 : Math.max(1, least(totalBrokenColumn, index));
    return share[index] * broken * broken;
  }

  /** Gives direct access to a column's ranks, for loops over many cases. */
  public Ranking ranking(int column) {
    return rankings[column];
  }

  public int rank(int column, int index) {
    Ranking ranking = rankings[column];
    return ranking.ranks[ranking.keys[index]];
  }

  public int lastRank(int column) {
    return rankings[column].lowest.length - 1;
  }

  public double lowest(int column, int rank) {
    return rankings[column].lowest[rank];
  }

  public double highest(int column, int rank) {
    return rankings[column].highest[rank];
  }

  /** A count in a case, or the lower end of its range. */
  public int least(int column, int index) {
    return (int) lowest(column, rank(column, index));
  }

  public int most(int column, int index) {
    return (int) highest(column, rank(column, index));
  }
}
