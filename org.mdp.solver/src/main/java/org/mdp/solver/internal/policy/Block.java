package org.mdp.solver.internal.policy;

import java.util.Arrays;

/** A range of ranks in each column of some {@link Cases}, both ends included. */
final class Block {
  final int[] from;
  final int[] to;

  private Block(int[] from, int[] to) {
    this.from = from;
    this.to = to;
  }

  /** The smallest block that holds the cases listed from one position up to another. */
  static Block around(Cases cases, int[] indices, int start, int end) {
    int columns = cases.columns().size();
    Block block = new Block(new int[columns], new int[columns]);
    for (int column = 0; column < columns; column++) {
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (int i = start; i < end; i++) {
        int rank = cases.rank(column, indices[i]);
        least = Math.min(least, rank);
        most = Math.max(most, rank);
      }
      block.from[column] = least;
      block.to[column] = most;
    }
    return block;
  }

  /** The smallest block that holds both. */
  Block joinedWith(Block other) {
    Block joined = new Block(from.clone(), to.clone());
    for (int column = 0; column < from.length; column++) {
      joined.from[column] = Math.min(from[column], other.from[column]);
      joined.to[column] = Math.max(to[column], other.to[column]);
    }
    return joined;
  }

  Block withAny(Cases cases, int column) {
    Block wider = new Block(from.clone(), to.clone());
    wider.from[column] = 0;
    wider.to[column] = cases.lastRank(column);
    return wider;
  }

  /** With no upper end in a column. */
  Block upwards(Cases cases, int column) {
    Block wider = withAny(cases, column);
    wider.from[column] = from[column];
    return wider;
  }

  boolean isAny(Cases cases, int column) {
    return from[column] == 0 && to[column] == cases.lastRank(column);
  }

  boolean meets(Block other) {
    for (int column = 0; column < from.length; column++) {
      if (to[column] < other.from[column] || other.to[column] < from[column]) {
        return false;
      }
    }
    return true;
  }

  /** The order of reading: by the first column, then by the next. */
  int compareStart(Block other) {
    return Arrays.compare(from, other.from);
  }
}
