package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A range of ranks in each column of some {@link Cases}, both ends included. */
public final class Block {
  public final int[] from;
  public final int[] to;

  private Block(int[] from, int[] to) {
    this.from = from;
    this.to = to;
  }

  public static Block everything(Cases cases) {
    int columns = cases.columns().size();
    Block block = new Block(new int[columns], new int[columns]);
    for (int column = 0; column < columns; column++) {
      block.to[column] = cases.lastRank(column);
    }
    return block;
  }

  /** The smallest block that holds the cases listed from one position up to another. */
  public static Block around(Cases cases, int[] indices, int start, int end) {
    int columns = cases.columns().size();
    Block block = new Block(new int[columns], new int[columns]);
    for (int column = 0; column < columns; column++) {
      int least = Integer.MAX_VALUE;
      int most = 0;
      Cases.Ranking ranking = cases.ranking(column);
      for (int i = start; i < end; i++) {
        int rank = ranking.ranks[ranking.keys[indices[i]]];
        least = Math.min(least, rank);
        most = Math.max(most, rank);
      }
      block.from[column] = least;
      block.to[column] = most;
    }
    return block;
  }

  /** The smallest block that holds both. */
  public Block joinedWith(Block other) {
    Block joined = new Block(from.clone(), to.clone());
    for (int column = 0; column < from.length; column++) {
      joined.from[column] = Math.min(from[column], other.from[column]);
      joined.to[column] = Math.max(to[column], other.to[column]);
    }
    return joined;
  }

  public Block with(int column, int first, int last) {
    Block changed = new Block(from.clone(), to.clone());
    changed.from[column] = first;
    changed.to[column] = last;
    return changed;
  }

  public Block withAny(Cases cases, int column) {
    return with(column, 0, cases.lastRank(column));
  }

  /** The same block without an upper bound in one column. */
  public Block upwards(Cases cases, int column) {
    return with(column, from[column], cases.lastRank(column));
  }

  /** The blocks that have one of its bounds a rank further in or out. */
  public List<Block> withOneBoundMoved(Cases cases) {
    List<Block> moved = new ArrayList<>();
    for (int column = 0; column < from.length; column++) {
      for (int step = -1; step <= 1; step += 2) {
        if (from[column] > 0 && from[column] + step <= to[column]) {
          moved.add(with(column, from[column] + step, to[column]));
        }
        if (to[column] < cases.lastRank(column) && from[column] <= to[column] + step) {
          moved.add(with(column, from[column], to[column] + step));
        }
      }
    }
    return moved;
  }

  public boolean holds(Cases cases, int index) {
    for (int column = 0; column < from.length; column++) {
      int rank = cases.rank(column, index);
      if (rank < from[column] || rank > to[column]) {
        return false;
      }
    }
    return true;
  }

  public boolean isAny(Cases cases, int column) {
    return from[column] == 0 && to[column] == cases.lastRank(column);
  }

  public boolean meets(Block other) {
    for (int column = 0; column < from.length; column++) {
      if (to[column] < other.from[column] || other.to[column] < from[column]) {
        return false;
      }
    }
    return true;
  }

  /** Orders blocks by their lower bound in the first column, then in the next. */
  public int compareStart(Block other) {
    return Arrays.compare(from, other.from);
  }
}
