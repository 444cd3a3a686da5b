package org.mdp.solver.internal.log.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** How far a row's words say that it sums up other rows. */
public enum Label {
  NONE,
  /** The row has a word like "total" among others, as "Total loss of pressure" has. */
  MENTION,
  /** The row may be a summary, as with "Max", or with "Total" in a later column. */
  POSSIBLE,
  /** The row is labelled as a summary, as with "Total", "Average repair time" or "MTTR". */
  SUMMARY,
  /**
   * The row is labelled as the summary of a group, as with "Press 1 Total" where other rows name
   * Press 1.
   */
  GROUP_SUMMARY;

  private static final int LONGEST = 80;
  private static final Pattern SUMMARY_WORD =
      Pattern.compile(
          "(grand|sub)?tota(l|ls|le|les|li|al)|sum|average|avg|mean|median|count|stdev|stddev|deviation|mttr|mtbf|mttf"
              + "|(zwischen|gesamt|end)?summe|(gesamt|teil)?ergebnis|gesamt.*|insgesamt|mittelwert|durchschnitt|anzahl"
              + "|somme|moyenne|suma|soma|somma|promedio|media|gemiddelde|eindtotaal|summa|totalt|razem|celkem|yhteensa|toplam|osszesen"
              + "|итого?|всего|среднее|合計|合计|小計|小计|总计|総計|平均|\\*+");

  /**
   * A label that has only these words beside "total" still speaks of the log, as "Total loss of
   * pressure" does not.
   */
  private static final Pattern LOG_WORD =
      Pattern.compile(
          "grand|sub|sous|general|overall|all|of|for|per|the|to|in|de|der|des|du|std|standard|dev|number|no|page"
              + "|time|times|down|downtime|duration|repair|repairs|failures?|breakdowns?|orders?|jobs?|events?|records?|rows?"
              + "|work|labou?r|lost|dauer|ausfallzeit|temps|tiempo|q\\d|\\d{4}");

  private static final Pattern POSSIBLE_WORDS =
      Pattern.compile(
          "(min|max|minimum|maximum|n|sd|number|no|availability|longest|shortest)\\b.*");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}*]+");

  /**
   * The label that a cell of this {@link #name} would be at the start of its row.
   *
   * @param isGroup tells whether a name is one that other rows have
   */
  public static Label of(String name, Predicate<String> isGroup) {
    List<String> words = List.of(name.split(" ", -1));
    List<String> others = words.stream().filter(word -> !isSummaryWord(word)).toList();
    if (others.size() == words.size()) {
      return (name.startsWith("number of ") || name.startsWith("no of "))
              && others.stream().allMatch(Label::isLogWord)
          ? SUMMARY
          : POSSIBLE_WORDS.matcher(name).matches() ? POSSIBLE : NONE;
    }
    if (others.stream().allMatch(Label::isLogWord)) {
      return SUMMARY;
    }
    return isGroup.test(String.join(" ", others).replaceFirst("^(for|of|fur|de) ", ""))
        ? GROUP_SUMMARY
        : MENTION;
  }

  /** A cell's words in lower case, with one space between them. */
  public static String name(String cell) {
    return String.join(" ", words(cell));
  }

  /** Whether it gives no reason by itself to doubt that the row is a repair. */
  public boolean isOrdinary() {
    return this == NONE || this == MENTION;
  }

  public boolean isSummary() {
    return this == SUMMARY || this == GROUP_SUMMARY;
  }

  private static boolean isSummaryWord(String word) {
    return !word.isEmpty()
        && !Character.isDigit(word.charAt(0))
        && SUMMARY_WORD.matcher(word).matches();
  }

  private static boolean isLogWord(String word) {
    return LOG_WORD.matcher(word).matches()
        || (word.length() > 1 && UnitWords.named(word) != null)
        || word.equals("h");
  }

  private static List<String> words(String cell) {
    return cell.length() > LONGEST
        ? List.of()
        : Arrays.stream(BETWEEN_WORDS.split(Cells.folded(cell)))
            .filter(word -> !word.isEmpty())
            .toList();
  }
}
