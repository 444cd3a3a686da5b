package org.mdp.solver.internal.chain;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Chains for the tests of the solvers. */
final class TestChains {
  private TestChains() {}

  /** An irreducible chain whose levels are rings, with random moves between neighbours. */
  static Chain random(Random random, int levels, int width) {
    Chain.Builder builder = new Chain.Builder(levels * width, 0);
    double upwards = Math.exp(random.nextDouble(-1, 1));
    for (int level = 0; level < levels; level++) {
      for (int place = 0; place < width; place++) {
        builder.node(level);
        builder.move(level * width + (place + 1) % width, random.nextDouble(0.1, 10));
        if (level > 0) {
          builder.move((level - 1) * width + random.nextInt(width), random.nextDouble(0.1, 2));
        }
        if (level + 1 < levels) {
          builder.move((level + 1) * width + random.nextInt(width), upwards);
        }
      }
    }
    return builder.build();
  }

  /**
   * A birth-death chain in disguise: each level is a ring of nodes, on which the rates between
   * levels do not depend. So it has the closed forms of the one, and the size of the other.
   */
  static Chain birthDeath(
      int levels, int width, double ringRate, IntToDoubleFunction up, IntToDoubleFunction down) {
    Chain.Builder builder = new Chain.Builder(levels * width, 0);
    for (int level = 0; level < levels; level++) {
      for (int place = 0; place < width; place++) {
        builder.node(level);
        builder.move(level * width + (place + 1) % width, ringRate * (1 + place % 3));
        if (level > 0) {
          builder.move((level - 1) * width + place / 3, down.applyAsDouble(level));
        }
        if (level + 1 < levels) {
          builder.move((level + 1) * width + (3 * place + 1) % width, up.applyAsDouble(level));
        }
      }
    }
    return builder.build();
  }

  /** The nodes of a level and of all above it. */
  static BitSet levelsFrom(Chain chain, int level) {
    BitSet nodes = new BitSet();
    nodes.set(chain.levelStart[level], chain.size);
    return nodes;
  }
}
