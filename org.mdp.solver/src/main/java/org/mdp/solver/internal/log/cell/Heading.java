package org.mdp.solver.internal.log.cell;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.TimeUnit;

/** What a column's name says about its cells, in English and the commonest European languages. */
public final class Heading {
  /** Families of words. A heading may use several. */
  public enum Topic {
    DURATION(
        "durations?|dur|times?|downtimes?|m?ttr|elapsed|.*dauer|.*zeit|duree|duracion|duracao|durata|.*duur|tempo|tiempo|temps|.*tijd|.*tid|czas|kesto"),
    /** Times that a repair does not take. */
    OTHER_TIME(
        "operating|running|run|runtime|uptime|age|between|since|mtbf|m?ttf|tbf|response|wait|waiting|delay|travel|lead|estimated?|est|planned|plan|scheduled|budget|target|sla|remaining|betriebs.*|warte.*"),
    MONEY(
        "costs?|price|amount|charges?|spend|fee|wages?|rate|.*kosten|preis|betrag|cout|costo|coste|custo|prix|precio|importe|montant|eur|euros?|usd|dollars?|gbp|chf|sek|[$€£¥%]|percent|pct"),
    IDENTIFIER(
        "id|no|nr|nbr|num|number|numero|.*nummer|#|code|key|ref|index|idx|rows?|rownames|unnamed|obs|seq|serial|type|category|class|priority|meter|odometer|reading|wonum|aufnr"),
    /** Things that logs number. */
    THING(
        "order|workorder|wo|ticket|job|case|incident|notification|request|auftrag|meldung|orden|ordre|machine|maschine|asset|equipment|unit|line|press|plant|site|station|system|node|turbine|vehicle|part|item|shift|center|centre|location|severity|level|year|month|week|day|km|miles|mileage|cycles|temperature|weight"),
    COUNT(
        "count|quantity|qty|frequency|freq|n|occurrences|repairs|failures|breakdowns|anzahl|menge|haufigkeit|cantidad|quantite|quantidade|aantal"),
    DATE("date|datetime|timestamp|stamp|.*datum|fecha|dt"),
    START(
        "start.*|began|begin.*|.*beginn|.*anfang|opened|reported|created|raised|failed|inicio|debut|inizio"),
    END(
        "end|ended|.*ende|einde?|finish.*|done|closed|complet.*|fixed|resolved|restor.*|repaired|return.*|fin|fine|fim"),
    /** These mean a start or an end only beside their opposite: "down time" is a duration. */
    FROM("from|von|on|down|open|failure|out"),
    TO("to|bis|off|up|close|stop|in"),
    STATUS(
        "status|state|etat|statut|estado|stato|zustand|censored|cens|event|closed|completed?|finished|done|open|ongoing"),
    CREW("crew|team|trade|craft|vendor|contractor|technician|mechanic|repairer|server"),
    /** The clock starts when the machine stops, not when the work does. */
    WAITING(
        "reported|created|raised|opened|failed|failure|requested|logged|downtime|down|outage|out|gemeldet|ausfall.*|stillstand.*");

    // Patterns are immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern words;

    Topic(String words) {
      this.words = Pattern.compile(words);
    }
  }

  private static final int LONGEST = 200;
  private static final Pattern BOUNDARY =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?=[$€£¥%#])|(?<=[$€£¥%#])");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[](?:in )?([^()\\[\\]]*)[)\\]]");
  private static final Pattern CLOCK_WORD =
      Pattern.compile("time|zeit|uhrzeit|hora|heure|ora|tijd|t");
  private static final Pattern MINUTES_AND_SECONDS =
      Pattern.compile("(?i)(?<![:a-z])(mm?|min):(ss?|sec)");

  /** These name a place in the calendar as often as a unit. */
  private static final Pattern CALENDAR =
      Pattern.compile(
          "day|week|month|year|yr|wk|tag|woche|monat|jahr|jour|dia|dag|giorno|semaine|semana|mois|hora|heure");

  private final String text;
  private final List<String> words;
  private final Set<Topic> topics = EnumSet.noneOf(Topic.class);

  public Heading(String name) {
    text = name.substring(0, Math.min(LONGEST, name.length()));
    String spaced = Cells.folded(BOUNDARY.matcher(text).replaceAll(" "));
    words =
        Arrays.stream(spaced.split("[^\\p{L}$€£¥%#]+")).filter(word -> !word.isEmpty()).toList();
    for (Topic topic : Topic.values()) {
      if (words.stream().anyMatch(word -> topic.words.matcher(word).matches())) {
        topics.add(topic);
      }
    }
  }

  public boolean has(Topic topic) {
    return topics.contains(topic);
  }

  /**
   * Whether the last word has a topic. That word decides what a compound is: a "time code" is a
   * code.
   */
  public boolean endsWith(Topic topic) {
    return !words.isEmpty() && topic.words.matcher(words.get(words.size() - 1)).matches();
  }

  /** Whether it names money, which an "amount of time" does not. */
  public boolean namesMoney() {
    return has(Topic.MONEY) && !endsWith(Topic.DURATION);
  }

  /** Its words without those for date and time, so that "Start date" and "Start time" agree. */
  public List<String> stem() {
    return words.stream()
        .map(word -> word.replaceFirst("(?<=...)(date|time|datum|uhrzeit|zeit)$", ""))
        .filter(
            word ->
                !CLOCK_WORD.matcher(word).matches() && !Topic.DATE.words.matcher(word).matches())
        .toList();
  }

  public boolean saysMinutesAndSeconds() {
    return MINUTES_AND_SECONDS.matcher(text).find();
  }

  /** The unit in brackets, or else the one unit among the words; null where there is none. */
  public @Nullable TimeUnit unit() {
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      TimeUnit unit = UnitWords.named(brackets.group(1).strip());
      if (unit != null) {
        return unit;
      }
    }
    Set<TimeUnit> units = EnumSet.noneOf(TimeUnit.class);
    for (int i = 0; i < words.size(); i++) {
      TimeUnit unit = unitAt(i);
      if (unit != null) {
        units.add(unit);
      }
    }
    return units.size() == 1 && !text.contains(":") ? units.iterator().next() : null;
  }

  /** A short word is a unit only at the end: "min duration" is a minimum. */
  private @Nullable TimeUnit unitAt(int place) {
    String word = words.get(place);
    boolean last = place == words.size() - 1;
    if (CALENDAR.matcher(word).matches()
        || (!last && word.matches(".|min|sec|second|std|hour|hr"))
        || (word.matches("[^h]") && !has(Topic.DURATION))) {
      return null;
    }
    TimeUnit unit = UnitWords.named(word);
    // In "workhours" and "Ausfallminuten" the unit ends a longer word.
    return unit != null
        ? unit
        : UnitWords.named(word.replaceFirst(".*(hours|hrs|stunden|minutes|minuten)$", "$1"));
  }
}
