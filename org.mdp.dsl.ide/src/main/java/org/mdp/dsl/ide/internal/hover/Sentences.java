package org.mdp.dsl.ide.internal.hover;

import java.util.List;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.values.Time;
import org.mdp.report.TextReport;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Shop;

/** Puts the figures of times and shops into words. */
final class Sentences {
  private static final int DIGITS = 6;

  private Sentences() {}

  static List<String> time(String subject, Time time) {
    Coxian coxian = time.coxian();
    String moments =
        (subject + ": mean " + number(coxian.mean()))
            + (", standard deviation " + number(coxian.standardDeviation()))
            + (", " + Numbers.count(coxian.phases(), "phase") + ".");
    FittedTime fit = time.fit();
    if (fit == null) {
      return List.of(moments);
    }
    return List.of(
        moments,
        ("Fitted to " + Numbers.count(fit.observations(), "time") + " in " + code(fit.source()))
            + (", which have mean " + number(fit.dataMean()))
            + (" and standard deviation " + number(fit.dataStandardDeviation()))
            + (". Log-likelihood " + number(fit.logLikelihood()))
            + (", Kolmogorov-Smirnov distance " + Wording.number(fit.distance(), 3) + "."));
  }

  static List<String> shop(Shop shop) {
    double failures = shop.machines() * shop.failureRate();
    return List.of(
        (Numbers.count(shop.machines(), "machine")
                + " and "
                + Numbers.count(shop.spares(), "spare"))
            + (": " + TextReport.render(Solver.size(shop)) + "."),
        ("Load " + Wording.number(shop.load(), 3) + ": a full line has " + number(failures))
            + " failures per unit of time, and all the servers together can repair "
            + (number(failures / shop.load()) + "."));
  }

  static String number(double value) {
    return Wording.number(value, DIGITS);
  }

  /** The user's own text, which no client is to read as markup. */
  static String code(String text) {
    return "`" + text.replace('`', '\'').replaceAll("\\s+", " ") + "`";
  }
}
