package org.mdp.solver.internal.log;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells what kind of thing a cell holds. */
final class Cells {
  private static final int LONGEST_QUOTE = 40;

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");

  /** A digit first, or after signs; or a letter typed for the 0 or the 1 of a decimal. */
  private static final Pattern ATTEMPT = Pattern.compile("[-+~<>≈.,:'$€£ ]*\\p{Nd}|[OoIl][.,:]\\d");

  private static final Pattern MISSING =
      words("n/?a|n\\.a\\.|nan|-?inf(inity)?|null|none|unknown|[-–—?]+|#[\\p{L}/0]+[!?]|#n/?[av]");
  private static final Pattern UNIT =
      words(
          "[-–]|h|hrs?|hours?|std\\.?|m|mins?|minutes?|s|secs?|seconds?|d|days?|h+:mm(:ss)?|[(\\[].*");
  private static final Pattern SUMMARY =
      words(
          "((grand |sub-?)?totals?|sum|average|avg|mean|median|count|std ?dev|summe|gesamt"
              + "|mittelwert|totale|totaal|somme|moyenne|suma|soma|promedio|média) ?:?");

  private Cells() {}

  /** Without the spaces, invisible marks and wide digits that copying and pasting leave. */
  static String clean(String cell) {
    if (cell.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      return cell.strip();
    }
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC);
    return INVISIBLE.matcher(plain).replaceAll("").replace('−', '-').replace('’', '\'').strip();
  }

  /** What two spellings of one column's name have in common. */
  static String key(String name) {
    return clean(name).replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }

  static boolean isNumber(String cell) {
    return Numeral.parse(cell) != null;
  }

  /** A number, or an attempt at one: not what a column would be named. */
  static boolean isValue(String cell) {
    return isNumber(cell) || ATTEMPT.matcher(cell).lookingAt() || MISSING.matcher(cell).matches();
  }

  static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches();
  }

  static boolean isSummaryLabel(String cell) {
    return SUMMARY.matcher(cell).matches();
  }

  /** For a message: short, on one line and in quotes. */
  static String quote(String cell) {
    boolean cut = cell.codePointCount(0, cell.length()) > LONGEST_QUOTE;
    String shown =
        cut ? cell.substring(0, cell.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : cell;
    return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
  }

  private static Pattern words(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
