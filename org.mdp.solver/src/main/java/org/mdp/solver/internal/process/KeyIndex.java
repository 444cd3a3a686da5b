package org.mdp.solver.internal.process;

/**
 * Finds a position by its key, in a hash table with linear probing. A key is a sum of random
 * weights, as in Zobrist hashing, so the key of a neighbour costs one addition.
 */
final class KeyIndex {
  private final long[] keys;

  /** A position plus 1, or 0 where the slot is free. */
  private final int[] slots;

  private final int shift;

  KeyIndex(long[] keys) {
    this.keys = keys;
    slots = new int[Integer.highestOneBit(Math.min(1 << 28, keys.length)) * 4];
    shift = Long.numberOfLeadingZeros(slots.length - 1);
    for (int position = 0; position < keys.length; position++) {
      int slot = slot(keys[position]);
      if (slots[slot] != 0) {
        throw new IllegalStateException("two keys are equal");
      }
      slots[slot] = position + 1;
    }
  }

  /** The position of a key, or -1. */
  int find(long key) {
    return slots[slot(key)] - 1;
  }

  private int slot(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
