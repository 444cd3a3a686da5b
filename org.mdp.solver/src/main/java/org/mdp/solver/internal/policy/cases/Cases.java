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
 * What a policy does in the situations that it tells apart. A case has an action and, in each
 * column, the rank of its value among those that occur. The cases come in bands of the same
 * machines' counts, and a rank of the number broken can stand for a range.
 */
public final class Cases {
  /** The weight of a case that is only passed through, beside shares that add up to 1. */
  public static final double PASSING = 1e-12;

  private final Shop shop;
  private final List<Column> columns;
  private final ActionList actions;
  private final int size;
  private final int[] band;
  private final int[] look;
  private final int[] action;
  private final double[] share;
  private final long @Nullable [] precedence;
  private final int[] bandStart;
  private final int looks;
  private final Ranking[] rankings;

  /** The column of the number broken, in a shop of several classes; else -1. */
  private final int crowding;

  /** The ranks of one column, by band or by look. */
  public static final class Ranking {
    /** By case: its band or its look. */
    public final int[] keys;

    /** By key. */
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

  /** Also those in which a server must work, where rules are not free though never reached. */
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
   * All situations that the policy sees, with its decisions in full and no demands on the order.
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
    look = gathered.look;
    action = gathered.action;
    share = gathered.rate;
    precedence = gathered.precedence;
    looks = gathered.looks.size();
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
    crowding = shop.classes().size() > 1 ? columnOf(ShopValue.BROKEN) : -1;
    rankings = new Ranking[columns.size()];
    int ofBands = 0;
    for (int column = 0; column < rankings.length; column++) {
      if (ofBands < gathered.bandColumns.size()
          && gathered.bandColumns.get(ofBands).name().equals(columns.get(column).name())) {
        rankings[column] = rankBands(gathered.bands, ofBands++);
      } else {
        rankings[column] = rank(look, gathered.looks.column(column - ofBands));
      }
    }
  }

  /** Gives the band's rate of decisions. */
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

  public int looks() {
    return looks;
  }

  /** Cases of the same look differ only in the machines' counts. */
  public int look(int index) {
    return look[index];
  }

  public BitSet all() {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }

  /** The cases that the policy keeps coming back to. */
  public BitSet lasting() {
    BitSet lasting = new BitSet();
    for (int index = 0; index < size; index++) {
      lasting.set(index, share[index] > 0);
    }
    return lasting;
  }

  public int action(int index) {
    return action[index];
  }

  /** What an order must meet to dispatch as the policy does in a case; see {@link Precedence}. */
  public long precedence(int index) {
    return precedence == null ? 0 : precedence[index];
  }

  /** The fixed order that departs least from the policy, and never where there is such a one. */
  public List<Integer> usualOrder() {
    return Precedence.closestOrder(demandWeights(), shop.classes().size());
  }

  /** The importance of each demand of {@link Precedence}, by the position of its bit. */
  public double[] demandWeights() {
    double[] weights = new double[Long.SIZE];
    for (int index = 0; precedence != null && index < size; index++) {
      for (long demands = precedence[index]; demands != 0; demands &= demands - 1) {
        weights[Long.numberOfTrailingZeros(demands)] += importance(index) + PASSING;
      }
    }
    return weights;
  }

  /** Of all decisions in the long run, how many fall in a case. */
  public double share(int index) {
    return share[index];
  }

  /**
   * How much it matters that simple rules agree with the policy in a case. With several classes
   * they depart from it often, and a wrong choice costs more the more machines are broken.
   */
  public double importance(int index) {
    int broken = crowding < 0 ? 1 : Math.max(1, least(crowding, index));
    return share[index] * broken * broken;
  }

  /** For loops over many cases. */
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
