package org.mdp.solver.internal.search;

import java.util.Arrays;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Limits;

/**
 * Writes a repair time again, as the same distribution with more phases. Its new phases are the
 * ticks of a clock: they tell about how long the repair has lasted, and little of how it will go
 * on. Any list of rates that holds the old ones gives such a form, by Cumani's theorem (1982).
 */
final class AgePhases {
  private AgePhases() {}

  /** The time itself if nothing is gained by dropping its repairs. */
  static Coxian of(Coxian time, int ticks) {
    int own = time.reachablePhases();
    if (!time.restartCanShorten() || own + ticks > Limits.PHASES) {
      return time;
    }
    // The ticks start as phases at the end that are never entered. Sorting moves them forwards.
    double tickRate =
        Math.max(Limits.SMALLEST_RATE, Math.min(Limits.LARGEST_NUMBER, ticks / tellingAge(time)));
    double[] rates = new double[own + ticks];
    double[] goesOn = new double[rates.length];
    for (int added = 0; added < rates.length; added++) {
      rates[added] = added < own ? time.rates().get(added) : tickRate;
      goesOn[added] = added < own ? goesOn(time, added) : 0;
      for (int phase = added; phase > 0 && rates[phase] > rates[phase - 1]; phase--) {
        swap(rates, goesOn, phase - 1);
      }
    }
    return new Coxian(
        Arrays.stream(rates).boxed().toList(),
        Arrays.stream(goesOn, 0, goesOn.length - 1).boxed().toList());
  }

  /**
   * Lets a slower phase change places with the faster one after it. The distribution stays the same
   * if repairs end in the first phase at the same rate, and pass both with the same chance.
   */
  private static void swap(double[] rates, double[] goesOn, int first) {
    double slower = rates[first];
    double faster = rates[first + 1];
    double passesFirst = Math.min(1, (faster - slower + goesOn[first] * slower) / faster);
    goesOn[first + 1] = Math.min(1, goesOn[first] * goesOn[first + 1] / passesFirst);
    goesOn[first] = passesFirst;
    rates[first] = faster;
    rates[first + 1] = slower;
  }

  /**
   * The age at which the mean time ahead has gone half way to its longest. By then a policy has
   * dropped the repair if it ever will, so the clock need not run further.
   */
  private static double tellingAge(Coxian time) {
    int phases = time.reachablePhases();
    double[] ahead = new double[phases + 1];
    double longest = 0;
    for (int phase = phases - 1; phase >= 0; phase--) {
      ahead[phase] = 1 / time.rates().get(phase) + goesOn(time, phase) * ahead[phase + 1];
      longest = Math.max(longest, ahead[phase]);
    }
    // The implicit Euler method is stable however far apart the rates are.
    double[] chances = new double[phases];
    chances[0] = 1;
    double age = 0;
    for (double mean = ahead[0]; mean < (ahead[0] + longest) / 2 && age < 3 * longest; ) {
      double step = (age + ahead[0]) / 50;
      double arriving = 0;
      double alive = 0;
      mean = 0;
      for (int phase = 0; phase < phases; phase++) {
        double leaving = step * time.rates().get(phase);
        chances[phase] = (chances[phase] + arriving) / (1 + leaving);
        arriving = chances[phase] * leaving * goesOn(time, phase);
        alive += chances[phase];
        mean += chances[phase] * ahead[phase];
      }
      mean /= alive;
      age += step;
    }
    return age;
  }

  private static double goesOn(Coxian time, int phase) {
    return phase < time.continuation().size() ? time.continuation().get(phase) : 0;
  }
}
