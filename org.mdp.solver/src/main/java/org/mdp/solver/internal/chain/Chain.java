package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.run.Workers;

/**
 * A sparse continuous-time Markov chain whose nodes are numbered level by level, and whose moves
 * stay in a level or go to a neighbouring one. The iterative solver is quickest where moves inside
 * a level mostly go to higher numbers.
 */
public final class Chain {
  /** Nodes in a piece of parallel work. */
  static final int PIECE_NODES = 8_192;

  final int size;
  final int levels;
  final int[] levelStart;
  final int[] moveStart;
  final int[] target;
  final double[] rate;

  /** The first level of each piece, and the end of the last. */
  final int[] pieceStart;

  /** Null where the levels are the aggregates. */
  final @Nullable Aggregates aggregates;

  /**
   * Groups of nodes that a preconditioner treats as one.
   *
   * @param level by aggregate, never decreasing; a move changes it by at most 1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Aggregates(int[] ofNode, int[] level) {}

  /** Gets the nodes from first up to end. */
  @FunctionalInterface
  interface Range {
    void visit(int first, int end);
  }

  /** Keeps the arrays. A node's moves are those from its start up to the next node's. */
  public Chain(
      int[] levelStart,
      int[] moveStart,
      int[] target,
      double[] rate,
      @Nullable Aggregates aggregates) {
    this.aggregates = aggregates;
    this.levels = levelStart.length - 1;
    this.size = levelStart[levels];
    this.levelStart = levelStart;
    this.moveStart = moveStart;
    this.target = target;
    this.rate = rate;
    this.pieceStart = pieces(levelStart, PIECE_NODES);
  }

  /** Cuts levels into runs of at least so many nodes: the first level of each, then the end. */
  public static int[] pieces(int[] levelStart, int nodes) {
    int levels = levelStart.length - 1;
    int[] starts = new int[levelStart[levels] / nodes + 2];
    int count = 0;
    for (int level = 1; level <= levels; level++) {
      if (level == levels || levelStart[level] - levelStart[starts[count]] >= nodes) {
        starts[++count] = level;
      }
    }
    return Arrays.copyOf(starts, count + 1);
  }

  public int size() {
    return size;
  }

  /** The rates out of a node, by the node that they lead to. */
  public SortedMap<Integer, Double> movesOf(int node) {
    SortedMap<Integer, Double> moves = new TreeMap<>();
    for (int move = moveStart[node]; move < moveStart[node + 1]; move++) {
      if (rate[move] > 0) {
        moves.merge(target[move], rate[move], Double::sum);
      }
    }
    return moves;
  }

  int pieces() {
    return pieceStart.length - 1;
  }

  /** The first node of a piece; the size of the chain for the piece after the last. */
  int firstNode(int piece) {
    return levelStart[pieceStart[piece]];
  }

  void forEachPiece(Workers workers, Range range) {
    workers.forEach(pieces(), piece -> range.visit(firstNode(piece), firstNode(piece + 1)));
  }

  void forEachLevel(Workers workers, IntConsumer visit) {
    workers.forEach(
        pieces(),
        piece -> {
          for (int level = pieceStart[piece]; level < pieceStart[piece + 1]; level++) {
            visit.accept(level);
          }
        });
  }

  double exitRate(int node) {
    double sum = 0;
    for (int move = moveStart[node]; move < moveStart[node + 1]; move++) {
      sum += rate[move];
    }
    return sum;
  }

  public double largestExitRate() {
    double largest = 0;
    for (int node = 0; node < size; node++) {
      largest = Math.max(largest, exitRate(node));
    }
    return largest;
  }

  /** The sum of rate * x(target) over a node's moves. */
  double weighted(int node, double[] x) {
    double sum = 0;
    for (int move = moveStart[node], end = moveStart[node + 1]; move < end; move++) {
      sum += rate[move] * x[target[move]];
    }
    return sum;
  }

  /** (Q x)(node), from differences, so that a constant in x costs no precision. */
  double drift(int node, double[] x) {
    double here = x[node];
    double sum = 0;
    for (int move = moveStart[node], end = moveStart[node + 1]; move < end; move++) {
      sum += rate[move] * (x[target[move]] - here);
    }
    return sum;
  }

  /**
   * The chain on some of the nodes, given in ascending order, without the moves that leave them.
   */
  Chain restrictedTo(int[] nodes, Workers workers) {
    if (nodes.length == size) {
      return this;
    }
    // A node that is left out keeps the position 0, and the others are counted from 1.
    int[] position = new int[size];
    int[] starts = new int[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      position[nodes[i]] = i + 1;
      starts[i + 1] = starts[i] + moveStart[nodes[i] + 1] - moveStart[nodes[i]];
    }
    int[] keptBefore = new int[levels + 1];
    for (int level = 0; level <= levels; level++) {
      int found = Arrays.binarySearch(nodes, levelStart[level]);
      keptBefore[level] = found >= 0 ? found : -found - 1;
    }
    Aggregates whole = aggregates;
    Chain part =
        new Chain(
            withoutEmptyLevels(keptBefore),
            starts,
            new int[starts[nodes.length]],
            new double[starts[nodes.length]],
            whole == null ? null : new Aggregates(new int[nodes.length], whole.level));
    part.forEachPiece(workers, (first, end) -> copyMoves(nodes, position, part, first, end));
    return part;
  }

  /** A move that leaves the part keeps its place, as one from the node to itself with no rate. */
  private void copyMoves(int[] nodes, int[] position, Chain part, int first, int end) {
    for (int i = first; i < end; i++) {
      int move = moveStart[nodes[i]];
      for (int copy = part.moveStart[i]; copy < part.moveStart[i + 1]; copy++, move++) {
        int to = position[target[move]] - 1;
        part.target[copy] = to < 0 ? i : to;
        part.rate[copy] = to < 0 ? 0 : rate[move];
      }
      if (aggregates != null && part.aggregates != null) {
        part.aggregates.ofNode[i] = aggregates.ofNode[nodes[i]];
      }
    }
  }

  /** Leaves the levels that have no node out of a list of their starts. */
  public static int[] withoutEmptyLevels(int[] levelStart) {
    int[] starts = levelStart.clone();
    int count = 1;
    for (int start : levelStart) {
      if (start > starts[count - 1]) {
        starts[count++] = start;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  /** The chain with every move turned round. */
  Chain transposed(Workers workers) {
    int[] starts = new int[size + 1];
    forEachPieceApart(
        workers,
        (first, end) -> {
          for (int move = moveStart[first]; move < moveStart[end]; move++) {
            starts[target[move] + 1]++;
          }
        });
    accumulate(starts);
    int[] next = starts.clone();
    int[] targets = new int[moveStart[size]];
    double[] rates = new double[targets.length];
    forEachPieceApart(
        workers,
        (first, end) -> {
          for (int node = first; node < end; node++) {
            for (int move = moveStart[node]; move < moveStart[node + 1]; move++) {
              int place = next[target[move]]++;
              targets[place] = node;
              rates[place] = rate[move];
            }
          }
        });
    return new Chain(levelStart, starts, targets, rates, null);
  }

  /** Runs every third piece at a time, so that no two have moves into the same node. */
  private void forEachPieceApart(Workers workers, Range range) {
    for (int round = 0; round < 3; round++) {
      int offset = round;
      workers.forEach(
          (pieces() + 2 - offset) / 3,
          index -> range.visit(firstNode(3 * index + offset), firstNode(3 * index + offset + 1)));
    }
  }

  /** Turns counts into their running sums. */
  public static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] = Math.addExact(counts[i], counts[i - 1]);
    }
  }

  /** Takes the nodes in order, each followed by its moves. */
  public static final class Builder {
    private final int[] moveStart;
    private int[] levelStart = new int[32];
    private int[] target;
    private double[] rate;
    private int nodes;
    private int moves;
    private int levels;
    private int lastLevel = -1;

    /** For exactly so many nodes, and about so many moves. */
    public Builder(int size, int expectedMoves) {
      moveStart = new int[size + 1];
      target = new int[expectedMoves];
      rate = new double[expectedMoves];
    }

    /** Starts the next node. Levels never decrease, and those without a node are left out. */
    public void node(int level) {
      if (level != lastLevel) {
        lastLevel = level;
        if (levels == levelStart.length) {
          levelStart = Arrays.copyOf(levelStart, 2 * levels);
        }
        levelStart[levels++] = nodes;
      }
      moveStart[nodes++] = moves;
    }

    /** Adds a move from the last node. One to itself, or of no rate, changes nothing. */
    public void move(int to, double moveRate) {
      if (to == nodes - 1 || moveRate == 0) {
        return;
      }
      if (moves == target.length) {
        target = Arrays.copyOf(target, moves + moves / 2 + 8);
        rate = Arrays.copyOf(rate, target.length);
      }
      target[moves] = to;
      rate[moves++] = moveRate;
    }

    public Chain build() {
      moveStart[nodes] = moves;
      int[] starts = Arrays.copyOf(levelStart, levels + 1);
      starts[levels] = nodes;
      return new Chain(starts, moveStart, target, rate, null);
    }
  }
}
