package org.mdp.solver.internal.log.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date as one cell spells it: its days since 1970 in each order of reading.
 *
 * @param dotted whether it is written like 04.03.2024, which puts the day first by custom
 */
public record Day(int dayFirst, int monthFirst, int yearFirst, boolean dotted) {
  /** Stands for a reading that gives no date, such as month 13. */
  public static final int INVALID = Integer.MIN_VALUE;

  private static final int FIRST_SHORT_YEAR = 1969;
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?:\\p{L}{2,10}\\.?,? )?(\\d{1,4})([-/.年]) ?(\\d\\d?)(?:\\2|月) ?(\\d{1,4})[.日]?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|er|of|de|del|den|feira");

  /** English, German, French, Spanish, Portuguese, Italian, Dutch and the Nordic languages. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan(uary?|uari|v|vier|eiro|ner)?|ene(ro)?|gen(naio)?",
              "feb(r|ruary?|ruari|rero|braio)?|fev(r|rier|ereiro)?",
              "mar(ch|z|s|zo|co|ts)?|maerz|mrz|maart|mrt",
              "apr(il|ile)?|avr(il)?|abr(il)?",
              "ma(y|i|yo|io|j|g|ggio)|mei",
              "jun(e|i|io|ho)?|juin|giu(gno)?",
              "jul(y|i|io|ho)?|juil(let)?|lug(lio)?",
              "aug(ust|ustus|usti)?|aout?|ago(sto)?",
              "sep(t|tember|tembre|tiembre)?|set(embro|tembre)?",
              "o[ck]t(ober|obre|ubre)?|out(ubro)?|ott(obre)?",
              "nov(ember|embre|iembre|embro)?",
              "de[czs](ember|embre|embro)?|dic(iembre|embre)?")
          .map(Pattern::compile)
          .toList();

  static Day of(int epochDay) {
    return new Day(epochDay, epochDay, epochDay, false);
  }

  /**
   * Returns null for a text that is no date. The text must be in lower case and without accents.
   */
  static @Nullable Day parse(String text) {
    Day day;
    Matcher numeric = NUMERIC.matcher(text);
    if (numeric.matches()) {
      day = ofNumbers(numeric.group(1), numeric.group(3), numeric.group(4), numeric.group(2));
    } else if (numeric.usePattern(COMPACT).matches()) {
      day = ofNumbers(numeric.group(1), numeric.group(2), numeric.group(3), "");
    } else {
      day = withMonthName(text);
    }
    return day == null || day.latest() == INVALID ? null : day;
  }

  public int in(DateOrder order) {
    return switch (order) {
      case DAY_FIRST -> dayFirst;
      case MONTH_FIRST -> monthFirst;
      case YEAR_FIRST -> yearFirst;
    };
  }

  /** Whether every order reads it alike. */
  public boolean isPlain() {
    return dayFirst == monthFirst && monthFirst == yearFirst;
  }

  int latest() {
    return Math.max(dayFirst, Math.max(monthFirst, yearFirst));
  }

  private static Day ofNumbers(String first, String second, String third, String separator) {
    int yearFirst = epochDay(first, Integer.parseInt(second), third);
    if (first.length() == 4) {
      return of(yearFirst);
    }
    return new Day(
        epochDay(third, Integer.parseInt(second), first),
        epochDay(third, Integer.parseInt(first), second),
        yearFirst,
        separator.equals("."));
  }

  /**
   * Reads two numbers and the name of a month. A first word that is no month is taken for the day
   * of the week.
   */
  private static @Nullable Day withMonthName(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      if (Cells.hasDigit(word)) {
        numbers.add(word);
      } else if (month(word) > 0) {
        month = month(word);
      } else if (token.start() > 0 && !FILLER.matcher(word).matches()) {
        return null;
      }
    }
    if (month == 0 || numbers.size() != 2) {
      return null;
    }
    int dayFirst = epochDay(numbers.get(1), month, numbers.get(0));
    int yearFirst = epochDay(numbers.get(0), month, numbers.get(1));
    if (numbers.get(0).length() == 4 || numbers.get(1).length() == 4) {
      return of(Math.max(dayFirst, yearFirst));
    }
    return new Day(dayFirst, dayFirst, yearFirst, false);
  }

  private static int month(String word) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).matcher(word).matches()) {
        return i + 1;
      }
    }
    return 0;
  }

  private static int epochDay(String yearDigits, int month, String dayDigits) {
    if ((yearDigits.length() != 2 && yearDigits.length() != 4) || dayDigits.length() > 2) {
      return INVALID;
    }
    int year = Integer.parseInt(yearDigits);
    if (yearDigits.length() == 2) {
      year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }
    int day = Integer.parseInt(dayDigits);
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? (int) LocalDate.of(year, month, day).toEpochDay()
        : INVALID;
  }
}
