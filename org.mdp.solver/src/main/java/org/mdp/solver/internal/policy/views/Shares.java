package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shares of the few things, such as actions, that occur in one cell of a map. */
final class Shares {
  private int[] things = new int[2];
  private double[] shares = new double[2];
  private int size;

  void add(int thing, double share) {
    int position = positionOf(thing);
    if (position == size) {
      if (size == things.length) {
        things = Arrays.copyOf(things, 2 * size);
        shares = Arrays.copyOf(shares, 2 * size);
      }
      things[size++] = thing;
    }
    shares[position] += share;
  }

  /** Adds another cell's shares, if it has the same things. */
  boolean absorb(Shares other) {
    boolean alike = size == other.size;
    for (int position = 0; alike && position < size; position++) {
      alike = positionOf(other.things[position]) < size;
    }
    for (int position = 0; alike && position < size; position++) {
      add(other.things[position], other.shares[position]);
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
      sorted.add(place, things[position]);
    }
    return sorted;
  }

  private int positionOf(int thing) {
    int position = 0;
    while (position < size && things[position] != thing) {
      position++;
    }
    return position;
  }
}
