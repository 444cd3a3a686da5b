package org.mdp.solver.internal.text;

import java.util.List;
import java.util.Random;

/** Damages a text in seeded ways, for tests that demand a result or a diagnostic. */
public final class Mutations {
  private Mutations() {}

  /** Up to four deletions, repetitions, truncations or insertions of one of the pieces. */
  public static String of(String text, List<String> pieces, long seed) {
    Random random = new Random(seed);
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(result.length() + 1);
      int to = Math.min(result.length(), from + random.nextInt(12));
      String piece = pieces.get(random.nextInt(pieces.size()));
      switch (random.nextInt(10)) {
        case 0 -> result.setLength(from);
        case 1, 2 -> result.delete(from, to);
        case 3, 4 -> result.insert(from, result.substring(from, to));
        case 5, 6 -> result.replace(from, Math.min(to, from + 1), piece);
        default -> result.insert(from, piece);
      }
    }
    return result.toString();
  }
}
