package org.mdp.solver.internal.policy.cases;

import java.util.Arrays;

/**
 * Numbers vectors of one length in the order in which they first occur. It may be called for every
 * state of a shop, so it allocates nothing for a vector that it knows.
 */
public final class VectorIndex {
  public static final int ABSENT = -1;

  private final int length;
  private double[] vectors;

  /**
   * A hash table with open addressing, at most half full. A slot holds a vector's number plus 1, or
   * 0.
   */
  private int[] slots = new int[32];

  private int size;

  public VectorIndex(int length) {
    this.length = length;
    vectors = new double[slots.length / 2 * length];
  }

  public int size() {
    return size;
  }

  public double get(int number, int position) {
    return vectors[number * length + position];
  }

  public double[] vector(int number) {
    return Arrays.copyOfRange(vectors, number * length, (number + 1) * length);
  }

  /** The value of every vector at one position. */
  public double[] column(int position) {
    double[] values = new double[size];
    for (int number = 0; number < size; number++) {
      values[number] = get(number, position);
    }
    return values;
  }

  /** Returns a vector's number, adding the vector if it is new. */
  public int add(double[] vector) {
    int slot = slotOf(vector);
    int number = slots[slot] - 1;
    if (number == ABSENT) {
      number = size++;
      slots[slot] = size;
      System.arraycopy(vector, 0, vectors, number * length, length);
      if (2 * size == slots.length) {
        grow();
      }
    }
    return number;
  }

  private void grow() {
    vectors = Arrays.copyOf(vectors, 2 * size * length);
    slots = new int[4 * size];
    for (int number = 0; number < size; number++) {
      slots[slotOf(vector(number))] = number + 1;
    }
  }

  private int slotOf(double[] vector) {
    long hash = 0;
    for (double value : vector) {
      // Adding 0 makes -0.0 the 0.0 that it equals.
      hash = (Long.rotateLeft(hash, 23) ^ Double.doubleToRawLongBits(value + 0.0));
      hash *= 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0 && !holds(slots[slot] - 1, vector)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int number, double[] vector) {
    for (int position = 0; position < length; position++) {
      if (get(number, position) != vector[position]) {
        return false;
      }
    }
    return true;
  }
}
