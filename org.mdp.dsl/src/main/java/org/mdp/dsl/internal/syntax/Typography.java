package org.mdp.dsl.internal.syntax;

import java.util.Arrays;

/** Reads the characters of text that was pasted from a paper as those of a keyboard. */
final class Typography {
  private Typography() {}

  static String plain(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = plain(characters[i]);
      if (i > 0
          && Character.isLowSurrogate(characters[i])
          && Character.isLetter(text.codePointBefore(i + 1))) {
        Arrays.fill(characters, i - 1, i + 1, '_');
      }
    }
    return new String(characters);
  }

  /**
   * Maps one character to one, so that offsets stay as they are. A letter of any script becomes
   * '_'.
   */
  static char plain(char c) {
    return switch (c) {
      // Minus signs, hyphens and the en dash.
      case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63', '\uFF0D' -> '-';
      case '\u00D7', '\u00B7', '\u22C5', '\u2217' -> '*';
      case '\u201C', '\u201D', '\u201E', '\u201F', '\u00AB', '\u00BB' -> '"';
      case '\u2018', '\u2019', '\u201A' -> '\'';
      // Page breaks, DOS's end of file, zero-width spaces, marks of direction and of byte order.
      case '\f', '\u001A', '\u000B', '\u200B', '\u200E', '\u200F', '\u2060', '\uFEFF' -> ' ';
      case '\u0085', '\u2028', '\u2029' -> '\n';
      default -> c < 0x80 ? c : plainByCategory(c);
    };
  }

  private static char plainByCategory(char c) {
    int category = Character.getType(c);
    if (Character.isLetter(c)
        || category == Character.NON_SPACING_MARK
        || category == Character.COMBINING_SPACING_MARK) {
      return '_';
    }
    return Character.isSpaceChar(c) ? ' ' : c;
  }
}
