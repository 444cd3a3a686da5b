package org.mdp.solver.internal.log.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.TimeUnit;

/** The words and abbreviations by which logs name units of time. */
public final class UnitWords {
  private static final Pattern FORMAT =
      Pattern.compile("(?i)[-–]|\\[?[hm]+]?:[ms]+(:ss)?|[(\\[].*");
  private static final Map<String, TimeUnit> UNITS = new HashMap<>();

  static {
    add(
        TimeUnit.SECONDS,
        "s sec secs second seconds sek sekunden seconde secondes seg segundos secondi 秒");
    add(
        TimeUnit.MINUTES,
        "m mn min mins minute minutes minuten minuto minutos minuti minuter minuty мин 分 分钟");
    add(
        TimeUnit.HOURS,
        "h hr hrs hour hours hur std stunde stunden heure heures hora horas ore uur uren timmar godz godziny tuntia ч час часы часов 時間 小时");
    add(
        TimeUnit.DAYS,
        "d day days tag tage tagen jour jours dia dias giorno giorni dag dagen dagar dni дн 日 天");
    add(TimeUnit.WEEKS, "w wk wks week weeks woche wochen semaine semaines semana semanas");
    add(TimeUnit.MONTHS, "month months monat monate mois meses");
    add(TimeUnit.YEARS, "yr yrs year years jahr jahre");
  }

  private UnitWords() {}

  private static void add(TimeUnit unit, String words) {
    for (String word : words.split(" ", -1)) {
      UNITS.put(word, unit);
    }
  }

  /** Returns null for a word that is no unit of time. */
  public static @Nullable TimeUnit named(String word) {
    String folded = Cells.folded(word).replace("(s)", "");
    return UNITS.get(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded);
  }

  /** Whether a cell could stand in a row of units below the header. */
  public static boolean isUnitCell(String cell) {
    return named(cell) != null || FORMAT.matcher(cell).matches();
  }

  /**
   * Converts to a larger unit by dividing, so that 20 minutes and 1,200 seconds give exactly the
   * same hours.
   */
  public static double convert(double value, TimeUnit from, TimeUnit to) {
    return from.in(to) >= 1 ? value * from.in(to) : value / to.in(from);
  }
}
