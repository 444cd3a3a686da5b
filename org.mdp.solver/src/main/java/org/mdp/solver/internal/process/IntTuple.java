package org.mdp.solver.internal.process;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers that serve together as the key of a map. They must not change afterwards. */
final class IntTuple {
  private final int[] numbers;

  IntTuple(int[] numbers) {
    this.numbers = numbers;
  }

  int get(int position) {
    return numbers[position];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntTuple tuple && Arrays.equals(numbers, tuple.numbers);
  }

  /** The multiplier of {@link Arrays#hashCode} is too small for counts in the hundreds. */
  @Override
  public int hashCode() {
    int hash = 0;
    for (int number : numbers) {
      hash = hash * 1_000_003 + number;
    }
    return hash;
  }
}
