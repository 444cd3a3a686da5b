package org.mdp.solver.internal.chain;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
  private final @Nullable Aggregates aggregates;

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

  Aggregates aggregates() {
    if (aggregates != null) {
      return aggregates;
    }
    int[] ofNode = new int[size];
    for (int level = 0; level < levels; level++) {
      Arrays.fill(ofNode, levelStart[level], levelStart[level + 1], level);
    }
    return new Aggregates(ofNode, IntStream.range(0, levels).toArray());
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
  Chain restrictedTo(int[] nodes) {
    if (nodes.length == size) {
      return this;
    }
    int[] position = new int[size];
    Arrays.fill(position, -1);
    int moves = 0;
    for (int i = 0; i < nodes.length; i++) {
      position[nodes[i]] = i;
      moves += moveStart[nodes[i] + 1] - moveStart[nodes[i]];
    }
    Builder builder = new Builder(nodes.length, moves);
    int level = 0;
    for (int node : nodes) {
      while (node >= levelStart[level + 1]) {
        level++;
      }
      builder.node(level);
      for (int move = moveStart[node]; move < moveStart[node + 1]; move++) {
        if (position[target[move]] >= 0) {
          builder.move(position[target[move]], rate[move]);
        }
      }
    }
    Chain part = builder.build();
    Aggregates whole = aggregates;
    return whole == null
        ? part
        : new Chain(
            part.levelStart,
            part.moveStart,
            part.target,
            part.rate,
            new Aggregates(
                Arrays.stream(nodes).map(node -> whole.ofNode[node]).toArray(), whole.level));
  }

  /** The chain with every move turned round. */
  Chain transposed() {
    int[] starts = new int[size + 1];
    for (int move = 0; move < moveStart[size]; move++) {
      starts[target[move] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = starts.clone();
    int[] targets = new int[moveStart[size]];
    double[] rates = new double[targets.length];
    for (int node = 0; node < size; node++) {
      for (int move = moveStart[node]; move < moveStart[node + 1]; move++) {
        int place = next[target[move]]++;
        targets[place] = node;
        rates[place] = rate[move];
      }
    }
    return new Chain(levelStart, starts, targets, rates, null);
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
