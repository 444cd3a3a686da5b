package org.mdp.report.internal.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * Fits text into a width. SVG does not wrap, and the reader's font is unknown, so widths are those
 * of DejaVu Sans, which is wider than the other common fonts.
 */
final class TextWidths {
  /** This is the font size that picture.css sets. */
  private static final double SIZE = 12;

  /** The larger, bold letters of a heading are wider by this factor. */
  static final double HEADING = 1.35;

  static final double BOLD = 1.14;

  private TextWidths() {}

  static double width(String text) {
    return SIZE * text.codePoints().mapToDouble(TextWidths::ems).sum();
  }

  /** Returns the text, or as much of its start as fits before an ellipsis. */
  static String shortened(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    int end = 0;
    double used = width("\u2026");
    while ((used += SIZE * ems(text.codePointAt(end))) <= room) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end) + "\u2026";
  }

  /** Breaks at spaces. The last line that is allowed takes all the rest, so it may be too long. */
  static List<String> lines(String text, double room, int most) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" +", -1)) {
      if (!line.isEmpty() && lines.size() + 1 < most && width(line + " " + word) > room) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    if (!line.isEmpty()) {
      lines.add(line.toString());
    }
    return lines;
  }

  private static double ems(int letter) {
    if (letter >= 0x2000) {
      return 1.05;
    } else if (" .,:;'ijlI".indexOf(letter) >= 0) {
      return 0.32;
    } else if ("frt()[]-/".indexOf(letter) >= 0) {
      return 0.41;
    } else if ("mwMW%<>=+\u00d7".indexOf(letter) >= 0) {
      return 0.97;
    }
    return Character.isUpperCase(letter) || letter > 0x24F ? 0.76 : 0.63;
  }
}
