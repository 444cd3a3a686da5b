package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.internal.state.ShopState;

/**
 * A shop's states and settings, each numbered backlog by backlog. State 0 is the start. Check
 * {@link ProcessSize} first: this allocates.
 */
public final class ShopProcess {
  /** Settings in a piece of parallel work. */
  private static final int PIECE_SETTINGS = 4_096;

  public final Shop shop;
  public final Machinery machinery;
  public final Backlogs backlogs;
  public final Layouts layouts;

  /** Null in a shop of one class, whose levels serve as such. */
  public final @Nullable Aggregates aggregates;

  public final int states;
  public final int settings;

  // By backlog, with one more entry for the end.
  public final int[] stateStart;
  public final int[] settingStart;

  private final Shape[] shapeOfBacklog;
  private final List<Shape> shapes;
  private final double[] backlogCost;
  private final double largestExitRate;
  private final double largestCostRate;

  /** The first backlog of each piece, which holds whole levels, and then their number. */
  private final int[] pieceStart;

  /** Throws {@link InvalidInputException} if an extra cost is out of range. */
  public ShopProcess(Shop shop) {
    this.shop = shop;
    machinery = new Machinery(shop);
    backlogs = new Backlogs(shop, machinery);
    layouts = new Layouts(shop, backlogs.mostBroken);
    Shapes factory = new Shapes(shop, machinery, backlogs, layouts);
    shapeOfBacklog = new Shape[backlogs.size];
    backlogCost = new double[backlogs.size];
    stateStart = new int[backlogs.size + 1];
    settingStart = new int[backlogs.size + 1];
    boolean extraInShapes = machinery.extraCostReadsWaiting();
    for (int backlog = 0; backlog < backlogs.size; backlog++) {
      Shape shape = factory.of(backlog);
      shapeOfBacklog[backlog] = shape;
      stateStart[backlog + 1] = Math.addExact(stateStart[backlog], shape.states());
      settingStart[backlog + 1] = Math.addExact(settingStart[backlog], shape.settings());
      MachineCounts counts = backlogs.counts(backlog);
      backlogCost[backlog] =
          machinery.lostProductionCost(counts)
              + machinery.waitingCost(counts)
              + shop.costs().fixed()
              + (extraInShapes ? 0 : machinery.extraCost(counts));
    }
    shapes = List.copyOf(factory.distinct);
    states = stateStart[backlogs.size];
    settings = settingStart[backlogs.size];
    aggregates = backlogs.classes > 1 ? new Aggregates(backlogs, settings) : null;
    double fastest = largest(shape -> shape.serverRate, backlogs::failureRate);
    largestExitRate = fastest > 0 ? fastest : machinery.largestFailureRate();
    largestCostRate = largest(shape -> shape.costRate, this::backlogCost);
    int[] levelSettings =
        Arrays.stream(backlogs.levelStart).map(backlog -> settingStart[backlog]).toArray();
    pieceStart =
        Arrays.stream(Chain.pieces(levelSettings, PIECE_SETTINGS))
            .map(level -> backlogs.levelStart[level])
            .toArray();
  }

  /** The largest sum of a setting's part and its backlog's. */
  private double largest(Function<Shape, double[]> ofSetting, IntToDoubleFunction ofBacklog) {
    double[] ofShape = new double[shapes.size()];
    for (Shape shape : shapes) {
      for (double value : ofSetting.apply(shape)) {
        ofShape[shape.index] = value > ofShape[shape.index] ? value : ofShape[shape.index];
      }
    }
    double largest = 0;
    for (int backlog = 0; backlog < backlogs.size; backlog++) {
      largest = Math.max(largest, ofBacklog.applyAsDouble(backlog) + ofShape[shape(backlog).index]);
    }
    return largest;
  }

  public Shape shape(int backlog) {
    return shapeOfBacklog[backlog];
  }

  /** The distinct shapes, each at its {@link Shape#index}. */
  public List<Shape> shapes() {
    return shapes;
  }

  /** The cost per unit of time that a backlog brings, whatever the servers do. */
  public double backlogCost(int backlog) {
    return backlogCost[backlog];
  }

  /** No setting is left faster. It is positive, also in a shop where nothing ever happens. */
  public double largestExitRate() {
    return largestExitRate;
  }

  /** No setting costs more per unit of time. */
  public double largestCostRate() {
    return largestCostRate;
  }

  /** Whether no machine can fail or be repaired any more in a backlog. */
  public boolean isFinal(int backlog) {
    return backlogs.failureRate(backlog) == 0 && !machinery.needsServer(backlogs.counts(backlog));
  }

  public boolean canRunDown() {
    return IntStream.range(0, backlogs.size).anyMatch(this::isFinal);
  }

  /** Whether a supervisor has anything to decide. */
  public boolean hasChoice() {
    return Station.of(shop).stream().anyMatch(Station::switches) || orderMatters();
  }

  /** Whether classes ever compete for a server. */
  public boolean orderMatters() {
    return shapes.stream().anyMatch(shape -> shape.choices.setting.length > layouts.size);
  }

  public StateCursor cursor() {
    return new StateCursor(backlogs, layouts);
  }

  /** The number of the state that a view shows. */
  public int numberOf(ShopState state) {
    int backlog = backlogs.of(state);
    int local =
        backlog < 0 ? -1 : Arrays.binarySearch(shape(backlog).stateLayout, layouts.of(state));
    if (local < 0) {
      throw new IllegalArgumentException("no decision can see this state");
    }
    return stateStart[backlog] + local;
  }

  public int backlogOfState(int state) {
    return backlogOf(stateStart, state);
  }

  public int backlogOfSetting(int setting) {
    return backlogOf(settingStart, setting);
  }

  private static int backlogOf(int[] starts, int number) {
    int found = Arrays.binarySearch(starts, number);
    return found >= 0 ? found : -found - 2;
  }

  public int pieces() {
    return pieceStart.length - 1;
  }

  /** The first backlog of a piece of parallel work; their number after the last piece. */
  public int firstBacklog(int piece) {
    return pieceStart[piece];
  }

  /** Visits every backlog once, in any order. Each visitor that is made serves one thread. */
  public void forEachBacklog(Workers workers, Supplier<IntConsumer> visitors) {
    workers.forEachWithScratch(
        pieces(),
        () -> {
          IntConsumer visit = visitors.get();
          return piece -> {
            for (int backlog = pieceStart[piece]; backlog < pieceStart[piece + 1]; backlog++) {
              visit.accept(backlog);
            }
          };
        });
  }
}
