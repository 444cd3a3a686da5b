package org.mdp.report.internal.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;

/**
 * One long-run average of a shop or of a server.
 *
 * @param word as stored results spell it
 * @param share whether it is a probability, which people read in percent
 */
public record Measure<T>(
    String word, String label, boolean share, Function<T, @Nullable Double> reader) {
  public static final List<Measure<Measures>> OF_SHOP =
      List.of(
          new Measure<>("fullLineProbability", "Line is full", true, Measures::fullLineProbability),
          new Measure<>("availability", "Availability", true, Measures::availability),
          new Measure<>("meanBroken", "Machines broken", false, Measures::meanBroken),
          new Measure<>("meanWaiting", "Machines waiting", false, Measures::meanWaiting),
          new Measure<>("meanMissing", "Machines missing", false, Measures::meanMissing),
          new Measure<>("meanSpares", "Spares on the shelf", false, Measures::meanSpares),
          new Measure<>("repairRate", "Repairs per unit of time", false, Measures::repairRate),
          new Measure<>(
              "meanTimeToReturn",
              "Time from failure to return",
              false,
              Measures::meanTimeToReturn));

  public static final List<Measure<ServerMeasures>> OF_SERVER =
      List.of(
          new Measure<>("utilisation", "Utilisation", true, ServerMeasures::utilisation),
          new Measure<>("onShare", "Time on", true, ServerMeasures::onShare),
          new Measure<>("activationRate", "Activation rate", false, ServerMeasures::activationRate),
          new Measure<>("repairRate", "Repair rate", false, ServerMeasures::repairRate));

  /** For a simulation's name of a measure, such as "meanBroken" or "slow.onShare". */
  static String labelOf(String name) {
    int dot = name.lastIndexOf('.');
    String server = dot < 0 ? "" : ", " + name.substring(0, dot);
    return named(name)
        .map(each -> each.label() + server)
        .orElse(name.equals("cost") ? "Cost" : name);
  }

  static boolean isShare(String name) {
    return named(name).filter(Measure::share).isPresent();
  }

  private static Optional<? extends Measure<?>> named(String name) {
    int dot = name.lastIndexOf('.');
    List<? extends Measure<?>> known = dot < 0 ? OF_SHOP : OF_SERVER;
    return known.stream().filter(each -> each.word().equals(name.substring(dot + 1))).findFirst();
  }

  public @Nullable Double of(@Nullable T source) {
    return source == null ? null : reader.apply(source);
  }

  String text(@Nullable T source) {
    Double value = of(source);
    if (value == null) {
      return "-";
    }
    return share ? Numbers.share(value) : Numbers.measure(value);
  }
}
