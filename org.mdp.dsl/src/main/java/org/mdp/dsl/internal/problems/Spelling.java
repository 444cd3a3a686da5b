package org.mdp.dsl.internal.problems;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that was probably meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int MOST_CANDIDATES = 500;
  private static final int SHORTEST_STEM = 3;

  private Spelling() {}

  /**
   * Returns the nearest candidate, ignoring case, if it is within about one edit in three letters.
   * Failing that, it returns one of which the word is a short or a long form, as "exp" and
   * "parameter" are.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, typed.length() / 3);
    String best = null;
    String sameStem = null;
    for (String candidate : candidates.stream().limit(MOST_CANDIDATES).toList()) {
      String known = candidate.toLowerCase(Locale.ROOT);
      if (Math.abs(known.length() - typed.length()) <= allowed) {
        int edits = editDistance(typed, known);
        if (edits <= allowed) {
          best = candidate;
          allowed = edits - 1;
        }
      }
      if (sameStem == null && known.length() <= LONGEST_WORD && shareStem(typed, known)) {
        sameStem = candidate;
      }
    }
    return Optional.ofNullable(best == null ? sameStem : best);
  }

  private static boolean shareStem(String one, String other) {
    return Math.min(one.length(), other.length()) >= SHORTEST_STEM
        && (one.startsWith(other) || other.startsWith(one));
  }

  /** Returns the Damerau-Levenshtein distance, in its optimal string alignment form. */
  private static int editDistance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int substitute = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(substitute, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
