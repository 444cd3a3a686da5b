package org.mdp.dsl.ide.internal.hover;

import java.util.ArrayList;
import java.util.List;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.values.Time;
import org.mdp.report.TextReport;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Quantities;
import org.mdp.solver.Solver;
import org.mdp.solver.fit.StandIn;
import org.mdp.solver.fit.StandIns;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;

/** Puts the figures of times and shops into words, in a model's units. */
record Sentences(Units units) {
  private static final int DIGITS = 6;

  List<String> time(String subject, Time time) {
    Coxian coxian = time.coxian();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        (subject + ": mean " + duration(coxian.mean()))
            + (", standard deviation " + duration(coxian.standardDeviation()))
            + (", " + Numbers.count(coxian.phases(), "phase") + "."));
    StandIns.describe(subject, time.service()).map(this::standIn).ifPresent(paragraphs::add);
    FittedTime fit = time.fit();
    if (fit != null) {
      paragraphs.add(
          ("Fitted to " + Numbers.count(fit.observations(), "time") + " in " + code(fit.source()))
              + (", which have mean " + duration(fit.dataMean()))
              + (" and standard deviation " + duration(fit.dataStandardDeviation()))
              + (". Log-likelihood " + number(fit.logLikelihood()))
              + (", Kolmogorov-Smirnov distance " + Wording.number(fit.distance(), 3) + "."));
    }
    return paragraphs;
  }

  private String standIn(StandIn standIn) {
    return ("These phases stand in for the " + standIn.named().kind().word() + " time")
        + (standIn.keepsStandardDeviation()
            ? ""
            : ", whose standard deviation is " + duration(standIn.trueStandardDeviation()))
        + (". The two differ by " + Wording.number(100 * standIn.distance(), 2))
        + " % of the mean on average.";
  }

  List<String> shop(Shop shop) {
    String size =
        stock(shop.machines(), shop.spares())
            + (shop.classes().size() > 1 ? " in " + shop.classes().size() + " classes" : "")
            + (": " + TextReport.render(Solver.size(shop)) + ".");
    double failures = shop.machines() * shop.failureRate();
    String line = "full line has " + number(failures) + " failures " + units.perTime();
    return List.of(
        size,
        Double.isFinite(shop.load())
            ? ("Load " + Wording.number(shop.load(), 3) + ": a " + line)
                + (", and all the servers together can repair "
                    + number(failures / shop.load())
                    + ".")
            : "A " + line + ", and some machines have no server to repair them.");
  }

  String machines(MachineClass machines, Shop shop) {
    List<String> servers =
        shop.dispatchOrder(machines).stream()
            .map(at -> code(shop.servers().get(at).name()))
            .toList();
    return (stock(machines.machines(), machines.spares()) + ", with ")
        + (number(machines.machines() * machines.failureRate()) + " failures " + units.perTime())
        + " while all work. "
        + (servers.isEmpty()
            ? "No server repairs them."
            : "They go to " + String.join(", then ", servers) + ".");
  }

  private static String stock(int machines, int spares) {
    return Numbers.count(machines, "machine") + " and " + Numbers.count(spares, "spare");
  }

  /**
   * Writes a time such as "8760 hours (1 year)", or the bare number where the model has no unit.
   */
  String duration(double value) {
    TimeUnit unit = units.time();
    if (unit == null) {
      return number(value);
    }
    String everyday = new Quantities(units).everyday(value);
    boolean isHandy = (value >= 0.1 && value < 100) || everyday.contains(unit.singular());
    return (number(value) + " " + (value == 1 ? unit.singular() : unit.plural()))
        + (isHandy ? "" : " (" + everyday + ")");
  }

  /** Writes an amount that is paid once, or per unit of time. */
  String cost(double value, boolean once) {
    Quantities quantities = new Quantities(units);
    return once || units.equals(Units.NONE)
        ? quantities.money(number(value))
        : quantities.costRate(number(value));
  }

  String rate(double value) {
    return number(value) + (units.time() == null ? "" : " " + units.perTime());
  }

  static String number(double value) {
    return Wording.number(value, DIGITS);
  }

  /** Quotes the user's own text, so that no client reads it as markup. */
  static String code(String text) {
    return "`" + text.replace('`', '\'').replaceAll("\\s+", " ") + "`";
  }
}
