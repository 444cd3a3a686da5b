package org.mdp.solver.json;

/** What inputs and results have in common: the version, and how numbers and words are spelt. */
final class Format {
  static final int NEWEST = 2;

  private Format() {}

  /**
   * Checks the format's version. This comes before all other checks, since a newer document may
   * differ in any way.
   */
  static void checkVersion(Node document, String what) {
    if (!document.has("format")) {
      throw document.error("this is not " + what + ": it has no \"format\"");
    }
    Node format = document.get("format");
    if (format.number() > NEWEST) {
      throw format.error(
          "this file has format "
              + number(format.number())
              + ", but this version of mdpm reads only formats up to "
              + NEWEST
              + ": install a newer mdpm");
    }
    if (format.number() < 1 || format.number() != Math.rint(format.number())) {
      throw format.expected("a whole number from 1 to " + NEWEST);
    }
  }

  /** Digits that read back as the same finite double, and no ".0" on a whole number. */
  static String number(double value) {
    if (value != 0 && value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String digits = Double.toString(value).replace(".0E", "e").replace('E', 'e');
    return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
  }

  /** TOO_LARGE is spelt tooLarge. */
  static String word(Enum<?> constant) {
    StringBuilder word = new StringBuilder();
    String name = constant.name();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      word.append(letter == '_' ? name.charAt(++i) : Character.toLowerCase(letter));
    }
    return word.toString();
  }
}
