package org.mdp.report.internal.text;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Measures and breaks text for a terminal. */
public final class TerminalText {
  static final int WIDTH = 100;
  private static final int FIRST_WIDE = 0x1100;
  private static final int FIRST_EMOJI = 0x1F300;

  private static final Set<UnicodeScript> DOUBLE_WIDTH =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  private TerminalText() {}

  /** Names and paths come from files; a control character in one must not steer the terminal. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
      }
    }
    return new String(characters);
  }

  /** Returns how many columns the text takes. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    } else if (point < FIRST_WIDE) {
      return 1;
    }
    return point >= FIRST_EMOJI || DOUBLE_WIDTH.contains(UnicodeScript.of(point)) ? 2 : 1;
  }

  /** Breaks at spaces. A word that is too long stays whole, since it may be a name or a path. */
  static List<String> wrap(String text, int width, String hanging) {
    if (width(text) <= width) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" +", -1)) {
      if (!line.isEmpty() && width(line) + 1 + width(word) > width) {
        lines.add(line);
        line = hanging + word;
      } else {
        line = line.isEmpty() ? word : line + " " + word;
      }
    }
    lines.add(line);
    return lines;
  }

  static int longestWord(String text) {
    return wrap(text, 0, "").stream().mapToInt(TerminalText::width).max().orElse(0);
  }
}
