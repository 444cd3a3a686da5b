package org.mdp.solver.internal.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.internal.chain.Chain;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.state.ShopState;

/**
 * A shop's states and settings, each numbered level by level. State 0 is the start. Check {@link
 * ProcessSize} first: this allocates.
 */
public final class ShopProcess {
  /** Settings in a piece of parallel work. */
  private static final int PIECE_SETTINGS = 4_096;

  public final Shop shop;
  public final Layouts layouts;
  public final int levels;
  public final int states;
  public final int settings;

  // By level, with one more entry for the end.
  public final int[] stateStart;
  public final int[] settingStart;

  private final LevelShape[] shapeOfLevel;
  private final List<LevelShape> shapes = new ArrayList<>();
  private final int[] pieceStart;

  public ShopProcess(Shop shop) {
    this.shop = shop;
    layouts = new Layouts(shop);
    int top = shop.population();
    levels = top + 1;
    shapeOfLevel = new LevelShape[levels];
    stateStart = new int[levels + 1];
    settingStart = new int[levels + 1];
    Map<Integer, int[]> statesOfLevel = new HashMap<>();
    IntFunction<int[]> statesAt =
        level ->
            statesOfLevel.computeIfAbsent(
                level == top ? top : Math.min(level, layouts.members),
                alike -> LevelShape.states(layouts, alike, top));
    for (int level = 0; level < levels; level++) {
      if (level <= layouts.members + 1 || level >= top - 1) {
        shapes.add(new LevelShape(shapes.size(), layouts, level, top, statesAt));
      }
      LevelShape shape = shapes.get(shapes.size() - 1);
      shapeOfLevel[level] = shape;
      stateStart[level + 1] = Math.addExact(stateStart[level], shape.states());
      settingStart[level + 1] = Math.addExact(settingStart[level], shape.settings());
    }
    states = stateStart[levels];
    settings = settingStart[levels];
    pieceStart = Chain.pieces(settingStart, PIECE_SETTINGS);
  }

  public LevelShape shape(int level) {
    return shapeOfLevel[level];
  }

  /** The distinct shapes, each at its {@link LevelShape#index}. */
  public List<LevelShape> shapes() {
    return Collections.unmodifiableList(shapes);
  }

  /** The rate of the next failure; 0 in the top level. */
  public double failureRate(int level) {
    return shop.working(level) * shop.failureRate();
  }

  /** The cost per unit of time that the level brings, whatever the servers do. */
  public double levelCost(int level) {
    ShopCosts costs = shop.costs();
    return costs.lostProduction() * shop.missing(level) + costs.waiting() * level + costs.fixed();
  }

  public double largestExitRate() {
    double[] servers =
        shapes.stream().mapToDouble(s -> Arrays.stream(s.serverRate).max().orElse(0)).toArray();
    double largest = 0;
    for (int level = 0; level < levels; level++) {
      largest = Math.max(largest, failureRate(level) + servers[shape(level).index]);
    }
    return largest;
  }

  /** The number of the state that a view shows. */
  public int numberOf(ShopState state) {
    int level = state.broken();
    int local = Arrays.binarySearch(shape(level).stateLayout, layouts.of(state));
    if (local < 0) {
      throw new IllegalArgumentException("no decision can see this state");
    }
    return stateStart[level] + local;
  }

  public int pieces() {
    return pieceStart.length - 1;
  }

  /** The first level of a piece of parallel work; the number of levels after the last piece. */
  public int firstLevel(int piece) {
    return pieceStart[piece];
  }

  /** Visits every level once, on any thread and in any order. */
  public void forEachLevel(Workers workers, IntConsumer visit) {
    workers.forEach(
        pieces(),
        piece -> {
          for (int level = pieceStart[piece]; level < pieceStart[piece + 1]; level++) {
            visit.accept(level);
          }
        });
  }
}
