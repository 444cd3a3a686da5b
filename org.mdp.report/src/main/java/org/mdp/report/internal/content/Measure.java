package org.mdp.report.internal.content;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.TaskResult;

/**
 * One figure of the line, of a class or of a server.
 *
 * @param word its key in {@link TaskResult#figure}, such as "fillRate" or "presses.meanWait"
 * @param name what it is, without its owner or its unit
 */
public record Measure(String word, String name, Kind kind) {
  /** How a figure is written. */
  public enum Kind {
    NUMBER,
    SHARE,
    /** It is a share whose distance from 0 or 1 matters, however small it is. */
    CHANCE,
    TIME,
    RATE,
    MONEY,
    /** It is a share of time, written as so much time a year. */
    TIME_A_YEAR,
    /** It is a rate, written as so many a year. */
    NUMBER_A_YEAR
  }

  /** These are the long-run averages of machines. The CSV has their columns in this order. */
  public static final List<Measure> OF_MACHINES =
      List.of(
          new Measure("fullLineProbability", "Line is full", Kind.CHANCE),
          new Measure("availability", "Availability", Kind.CHANCE),
          new Measure("meanBroken", "Machines broken", Kind.NUMBER),
          new Measure("meanWaiting", "Machines waiting", Kind.NUMBER),
          new Measure("meanMissing", "Machines missing", Kind.NUMBER),
          new Measure("meanSpares", "Spares on the shelf", Kind.NUMBER),
          new Measure("repairRate", "Repairs", Kind.RATE),
          new Measure("meanTimeToReturn", "Time from failure to return", Kind.TIME));

  public static final List<Measure> OF_SERVICE =
      List.of(
          new Measure("downShare", "Time down", Kind.CHANCE),
          new Measure("outageRate", "Outages", Kind.RATE),
          new Measure("meanTimeToDown", "Mean time to the first outage", Kind.TIME),
          new Measure("meanWait", "Mean wait for a server", Kind.TIME),
          new Measure("waitProbability", "Failures that wait", Kind.SHARE),
          new Measure("fillRate", "Failures that find a spare", Kind.CHANCE));

  public static final List<Measure> OF_HORIZON =
      List.of(
          new Measure("reliability", "Chance of no outage", Kind.CHANCE),
          new Measure("downtime", "Expected time down", Kind.TIME),
          new Measure("cost", "Expected cost", Kind.MONEY));

  /** The CSV has their columns in this order. */
  public static final List<Measure> OF_SERVER =
      List.of(
          new Measure("utilisation", "Utilisation", Kind.SHARE),
          new Measure("onShare", "Time on", Kind.SHARE),
          new Measure("activationRate", "Activations", Kind.RATE),
          new Measure("repairRate", "Repairs", Kind.RATE));

  public static final Measure DROPPED = new Measure("abandonRate", "Dropped repairs", Kind.RATE);

  static final Measure DOWN_A_YEAR = new Measure("downShare", "Time down a year", Kind.TIME_A_YEAR);
  static final Measure OUTAGES_A_YEAR =
      new Measure("outageRate", "Outages a year", Kind.NUMBER_A_YEAR);

  /** Returns the measure with a key. One that this version does not know is a plain number. */
  public static Measure named(String key) {
    String word = key.substring(key.lastIndexOf('.') + 1);
    Optional<Measure> known =
        Stream.of(OF_MACHINES, OF_SERVICE, OF_HORIZON, OF_SERVER, List.of(DROPPED))
            .flatMap(List::stream)
            .filter(each -> each.word.equals(word))
            .findFirst();
    return known
        .map(each -> new Measure(key, each.name, each.kind))
        .orElseGet(() -> new Measure(key, word, Kind.NUMBER));
  }

  /** Returns the same measure of a class or a server. */
  public Measure at(String owner) {
    return new Measure(owner + "." + word, name, kind);
  }

  /** Tells whether it is a probability, which people read in percent. */
  public boolean share() {
    return kind == Kind.SHARE || kind == Kind.CHANCE;
  }

  /** Returns a label such as "Repairs per hour" or "Utilisation, slow". */
  public String label(Units units) {
    int dot = word.lastIndexOf('.');
    return name
        + (kind == Kind.RATE ? " " + units.perTime() : "")
        + (dot < 0 ? "" : ", " + word.substring(0, dot));
  }

  /** Returns the label of a result's figure, which names its horizon where it has one. */
  public String label(TaskResult result) {
    return label(result.units())
        + (OF_HORIZON.contains(this) && result.horizon() != null
            ? " in " + new Quantities(result.units()).period(result.horizon().time())
            : "");
  }

  /** Adds the unit of a time to the label, for a column or an axis of bare numbers. */
  public String labelWithUnit(TaskResult result) {
    TimeUnit unit = kind == Kind.TIME ? result.units().time() : null;
    return label(result) + (unit == null ? "" : " (" + unit.plural() + ")");
  }

  /** Returns the label as it stands within a sentence. */
  public String phrase(TaskResult result) {
    String label = label(result);
    return label.isEmpty()
        ? ""
        : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
  }

  public @Nullable Double of(TaskResult result) {
    boolean yearly = kind == Kind.TIME_A_YEAR || kind == Kind.NUMBER_A_YEAR;
    return yearly && result.units().time() == null ? null : result.figure(word);
  }

  /** Returns a result's figure with its unit, or "-" where it has none. */
  public String text(TaskResult result) {
    Double value = of(result);
    return value == null ? "-" : text(value, new Quantities(result.units()));
  }

  /** Writes the figure for a narrow column, with a time in the model's unit alone. */
  String briefText(TaskResult result) {
    return text(result).replaceFirst(" \\(.*", "");
  }

  String text(double value, Quantities quantities) {
    return switch (kind) {
      case NUMBER, RATE -> Numbers.measure(value);
      case SHARE -> Numbers.share(value);
      case CHANCE -> Numbers.chance(value);
      case MONEY -> quantities.money(Numbers.cost(value));
      case TIME_A_YEAR -> quantities.everyday(value * quantities.year());
      case NUMBER_A_YEAR -> Numbers.digits(value * quantities.year(), 3);
      case TIME -> {
        if (value == Double.POSITIVE_INFINITY) {
          yield "infinite";
        }
        yield quantities.units().time() == null
            ? Numbers.measure(value)
            : quantities.duration(value);
      }
    };
  }
}
