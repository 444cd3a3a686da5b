package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shares of the few actions, or classes, that occur in one cell of a map. */
final class Shares {
  private int[] keys = new int[2];
  private double[] shares = new double[2];
  private int size;

  void add(int key, double share) {
    int position = positionOf(key);
    if (position == size) {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        shares = Arrays.copyOf(shares, 2 * size);
      }
      keys[size++] = key;
    }
    shares[position] += share;
  }

  /** Adds another cell's shares if it has the same keys, and says whether it did. */
  boolean absorb(Shares other) {
    boolean alike = size == other.size;
    for (int position = 0; alike && position < size; position++) {
      alike = positionOf(other.keys[position]) < size;
    }
    for (int position = 0; alike && position < size; position++) {
      add(other.keys[position], other.shares[position]);
    }
    return alike;
  }

  double total() {
    double total = 0;
    for (double share : shares) {
      total += share;
    }
    return total;
  }

  List<Integer> commonestFirst() {
    List<Integer> sorted = new ArrayList<>();
    for (int position = 0; position < size; position++) {
      int place = position;
      while (place > 0 && shares[positionOf(sorted.get(place - 1))] < shares[position]) {
        place--;
      }
      sorted.add(place, keys[position]);
    }
    return sorted;
  }

  private int positionOf(int key) {
    int position = 0;
    while (position < size && keys[position] != key) {
      position++;
    }
    return position;
  }
}
