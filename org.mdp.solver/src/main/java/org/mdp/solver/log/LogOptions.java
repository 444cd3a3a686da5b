package org.mdp.solver.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.cell.Condition;
import org.mdp.solver.internal.log.cell.UnitWords;

/** Which times to take from a repair log, and in what unit. It is immutable. */
public final class LogOptions {
  private static final LogOptions NONE = new LogOptions(Map.of(), null, false);

  private final Map<LogOption, List<String>> values;
  private final @Nullable TimeUnit timeUnit;
  private final boolean commandLine;

  private LogOptions(
      Map<LogOption, List<String>> values, @Nullable TimeUnit timeUnit, boolean commandLine) {
    this.values = values;
    this.timeUnit = timeUnit;
    this.commandLine = commandLine;
  }

  /** Takes every row of the one column that plausibly holds durations. */
  public static LogOptions none() {
    return NONE;
  }

  /**
   * Adds a condition, or sets any other option. A null value changes nothing.
   *
   * @throws InvalidInputException if the option cannot have this value
   */
  public LogOptions with(LogOption option, @Nullable String value) {
    if (value == null) {
      return this;
    }
    List<String> given = new ArrayList<>(option.isCondition() ? all(option) : List.of());
    given.add(checked(option, value));
    Map<LogOption, List<String>> more = new EnumMap<>(LogOption.class);
    more.putAll(values);
    more.put(option, List.copyOf(given));
    return new LogOptions(more, timeUnit, commandLine);
  }

  /**
   * Converts the times that carry a unit to this one. Without it they are converted to hours; but
   * if no option other than the column is given, the plain numbers of a text file stay as they are.
   */
  public LogOptions convertingTo(@Nullable TimeUnit unit) {
    return new LogOptions(values, unit, commandLine);
  }

  /** Makes messages spell options as the command line does, not as a model does. */
  public LogOptions forCommandLine() {
    return new LogOptions(values, timeUnit, true);
  }

  /** The first value of an option; null if it is not given. */
  public @Nullable String get(LogOption option) {
    return all(option).isEmpty() ? null : all(option).get(0);
  }

  public List<String> all(LogOption option) {
    return values.getOrDefault(option, List.of());
  }

  public boolean has(LogOption option) {
    return values.containsKey(option);
  }

  public @Nullable TimeUnit timeUnit() {
    return timeUnit;
  }

  /** How the user gives an option this value, for advice in a message. */
  public String spell(LogOption option, String value) {
    String line = value.replaceAll("\\p{Cc}+", " ");
    if (!commandLine) {
      return option.word() + " = \"" + line + "\"";
    } else if (option == LogOption.BAD_ROWS) {
      return "--skip-bad-rows";
    }
    boolean plain = line.matches("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_.-]*");
    String quote = line.matches(".*[$\"`!].*") && !line.contains("'") ? "'" : "\"";
    return "--" + option.word() + " " + (plain ? line : quote + line + quote);
  }

  /** How the user names a start and an end column. */
  public String spellPair(String start, String end) {
    return spell(LogOption.START, start) + (commandLine ? " " : ", ") + spell(LogOption.END, end);
  }

  /**
   * Checks the options against each other.
   *
   * @throws InvalidInputException if they do not say where the times come from, or say it twice
   */
  public void check() {
    String dashes = commandLine ? "--" : "";
    String fault = null;
    if (has(LogOption.END) && !has(LogOption.START)) {
      fault = "'%1$send' needs '%1$sstart', the column in which the repairs begin";
    } else if (has(LogOption.END) && has(LogOption.COLUMN)) {
      fault = "the times come from '%1$scolumn' or from '%1$sstart' and '%1$send'; leave out one";
    } else if (has(LogOption.END) && has(LogOption.UNIT)) {
      fault = "'%1$sunit' is that of a column of durations; '%1$sstart' and '%1$send' need none";
    }
    if (fault != null) {
      throw new InvalidInputException(fault.replace("%1$s", dashes));
    }
  }

  private static String checked(LogOption option, String value) {
    if (option.isCondition()) {
      Condition.parse(value);
    }
    if (option.choices().isEmpty()) {
      return value;
    }
    TimeUnit unit = option == LogOption.UNIT ? UnitWords.named(value.strip()) : null;
    String word = unit != null ? unit.plural() : Cells.key(value).replace(' ', '-');
    if (!option.choices().contains(word)) {
      throw new InvalidInputException(
          "'"
              + option.word()
              + "' is one of "
              + String.join(", ", option.choices())
              + ", not "
              + Cells.quote(value));
    }
    return word;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LogOptions options
        && values.equals(options.values)
        && timeUnit == options.timeUnit
        && commandLine == options.commandLine;
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, timeUnit, commandLine);
  }

  @Override
  public String toString() {
    return values + (timeUnit == null ? "" : " in " + timeUnit.plural());
  }
}
