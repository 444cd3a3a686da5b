package org.mdp.dsl.internal.problems;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that was probably meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int MOST_CANDIDATES = 500;

  private Spelling() {}

  /** The nearest candidate, ignoring case, if it is within about one slip in three letters. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, typed.length() / 3);
    String best = null;
    for (String candidate : candidates.stream().limit(MOST_CANDIDATES).toList()) {
      if (!candidate.equals(word) && Math.abs(candidate.length() - typed.length()) <= allowed) {
        int slips = slips(typed, candidate.toLowerCase(Locale.ROOT));
        if (slips <= allowed) {
          best = candidate;
          allowed = slips - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The fewest insertions, deletions, substitutions and swaps of neighbours between two words. */
  private static int slips(String from, String to) {
    int[][] slips = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int substitute = slips[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(substitute, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[from.length()][to.length()];
  }
}
