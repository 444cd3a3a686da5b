package org.mdp.solver.internal.log.cell;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what kind of thing a cell holds, and quotes cells in messages. */
public final class Cells {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_LISTED = 30;

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /**
   * Matches what was meant as a number: a digit at the start or after signs, or a letter typed for
   * the 0 or the 1 of a decimal.
   */
  private static final Pattern ATTEMPT = Pattern.compile("[-+~<>≈.,:'$€£ ]*\\p{Nd}|[OoIl][.,:]\\d");

  private static final Pattern EMPTY =
      words(
          "[(<\\[#]?(n/?a|n\\.a\\.?|n/?v|nan|nat|null|none|nil|blank|empty)[)>\\]]?|\\\\n|[-–—.]+");
  private static final Pattern NO_NUMBER = words("-?inf(inity)?|unknown|\\?+|#[\\p{L}/0]+[!?]");

  private Cells() {}

  /** Removes the spaces, invisible marks and wide digits that copying and pasting leave. */
  public static String clean(String cell) {
    String plain = cell;
    if (!isAscii(cell)) {
      plain = Normalizer.normalize(cell, Normalizer.Form.NFKC);
      plain = INVISIBLE.matcher(plain).replaceAll("").replace('−', '-').replace('’', '\'');
    }
    plain = plain.strip();
    // Exports write ="08:00" to keep Excel from converting a cell.
    boolean guarded = plain.length() > 2 && plain.startsWith("=\"") && plain.endsWith("\"");
    return guarded ? plain.substring(2, plain.length() - 1).strip() : plain;
  }

  /** Normalises a name, so that spellings which differ in letter case or spacing are equal. */
  public static String key(String name) {
    return SPACES.matcher(clean(name)).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  /**
   * Puts a text in lower case and removes its accents, to match the lists of words in this package.
   */
  static String folded(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return isAscii(lower)
        ? lower
        : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
  }

  /** Whether it holds nothing, or a word for nothing such as NA. */
  public static boolean isEmpty(String cell) {
    return cell.isEmpty()
        || (cell.length() < 10
            && !Character.isDigit(cell.charAt(0))
            && EMPTY.matcher(cell).matches());
  }

  public static boolean isNumber(String cell) {
    return Numeral.parse(cell) != null;
  }

  /** Whether it is a number, a duration, a date or a time of day. */
  public static boolean isMeasured(String cell) {
    return hasDigit(cell) && (Elapsed.parse(cell) != null || Moment.parse(cell) != null);
  }

  /** Whether it is a measurement or an attempt at one, and so not the name of a column. */
  public static boolean isValue(String cell) {
    return ATTEMPT.matcher(cell).lookingAt()
        || (!cell.isEmpty() && isEmpty(cell))
        || NO_NUMBER.matcher(cell).matches()
        || isMeasured(cell);
  }

  public static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  /** Quotes a cell for a message, cut short and on one line. */
  public static String quote(String cell) {
    boolean cut = cell.codePointCount(0, cell.length()) > LONGEST_QUOTE;
    String shown =
        cut ? cell.substring(0, cell.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : cell;
    return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
  }

  /** Quotes the first few cells. */
  public static String quoteAll(Collection<String> cells) {
    return cells.stream().limit(MOST_LISTED).map(Cells::quote).collect(Collectors.joining(", "))
        + (cells.size() > MOST_LISTED ? " and more" : "");
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static Pattern words(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
