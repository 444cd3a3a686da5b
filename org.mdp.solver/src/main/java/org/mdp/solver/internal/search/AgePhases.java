package org.mdp.solver.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Limits;

/**
 * Writes a repair time again, as the same distribution with more phases. Its new phases are the
 * ticks of a clock: they tell about how long the repair has lasted, and little of how it will go
 * on. Any list of rates that holds the old ones gives such a form, by Cumani's theorem (1982).
 */
final class AgePhases {
  private AgePhases() {}

  /** The time itself if nothing is gained by dropping its repairs, or if its rates ever rise. */
  static Coxian of(Coxian time, int ticks) {
    int phases = time.reachablePhases();
    List<Double> own = time.rates().subList(0, phases);
    List<Double> rates = new ArrayList<>(own);
    rates.sort(Comparator.reverseOrder());
    if (!time.restartCanShorten() || !rates.equals(own) || phases + ticks > Limits.PHASES) {
      return time;
    }
    rates.addAll(
        Collections.nCopies(ticks, Math.max(ticks / tellingAge(time), own.get(phases - 1))));
    rates.sort(Comparator.reverseOrder());
    List<Double> continuation = new ArrayList<>();
    double[] chances = fresh(time);
    for (double rate : rates.subList(0, rates.size() - 1)) {
      continuation.add(Math.min(1, advance(time, chances, rate)));
    }
    return new Coxian(rates, continuation);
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
    double[] chances = fresh(time);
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

  private static double[] fresh(Coxian time) {
    double[] chances = new double[time.reachablePhases()];
    chances[0] = 1;
    return chances;
  }

  /**
   * Moves the chances of the old phases on by one new phase, and returns the chance that the repair
   * goes on. The old phases that are faster than the new one are empty by then, so nothing cancels.
   */
  private static double advance(Coxian time, double[] chances, double rate) {
    double alive = 0;
    for (int phase = chances.length - 1; phase >= 0; phase--) {
      chances[phase] *= Math.max(0, 1 - time.rates().get(phase) / rate);
      if (phase > 0) {
        chances[phase] +=
            chances[phase - 1] * time.rates().get(phase - 1) / rate * goesOn(time, phase - 1);
      }
      alive += chances[phase];
    }
    for (int phase = 0; phase < chances.length && alive > 0; phase++) {
      chances[phase] /= alive;
    }
    return alive;
  }

  private static double goesOn(Coxian time, int phase) {
    return phase < time.continuation().size() ? time.continuation().get(phase) : 0;
  }
}
