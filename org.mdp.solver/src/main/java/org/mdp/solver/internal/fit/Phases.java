package org.mdp.solver.internal.fit;

import java.util.Arrays;
import org.mdp.solver.input.Coxian;

/** A Coxian time as the kernels hold it, or the derivatives of something by its numbers. */
final class Phases {
  final double[] rates;

  /** The probability to continue; the last is 0. */
  final double[] onward;

  Phases(int count) {
    rates = new double[count];
    onward = new double[count];
  }

  static Phases of(Coxian time) {
    Phases phases = new Phases(time.reachablePhases());
    Arrays.setAll(phases.rates, time.rates()::get);
    Arrays.setAll(phases.onward, i -> i + 1 < phases.count() ? time.continuation().get(i) : 0);
    return phases;
  }

  int count() {
    return rates.length;
  }

  /** The same time with every rate multiplied by a factor. */
  Phases faster(double factor) {
    Phases scaled = new Phases(count());
    Arrays.setAll(scaled.rates, i -> rates[i] * factor);
    Arrays.setAll(scaled.onward, i -> onward[i]);
    return scaled;
  }

  double mean() {
    double mean = 0;
    for (int i = count() - 1; i >= 0; i--) {
      mean = 1 / rates[i] + onward[i] * mean;
    }
    return mean;
  }

  double slowestRate() {
    return Arrays.stream(rates).min().orElseThrow();
  }

  double endingRate(int phase) {
    return rates[phase] * (1 - onward[phase]);
  }

  /** The chance that a repair goes on, from the chances of being in each phase. */
  double survival(double[] vectors, int at) {
    double survival = 0;
    for (int i = 0; i < count(); i++) {
      survival += vectors[at + i];
    }
    return survival;
  }

  /** The mean time that a repair still takes, from the chances of being in each phase. */
  double meanRemaining(double[] vector) {
    double fromPhase = 0;
    double sum = 0;
    for (int i = count() - 1; i >= 0; i--) {
      fromPhase = 1 / rates[i] + onward[i] * fromPhase;
      sum += vector[i] * fromPhase;
    }
    return sum / survival(vector, 0);
  }

  /** The rate at which repairs end, from the chances of being in each phase. */
  double density(double[] vectors, int at) {
    double density = 0;
    for (int i = 0; i < count(); i++) {
      density += vectors[at + i] * endingRate(i);
    }
    return density;
  }

  /**
   * The generator by rows, with a shift added to its diagonal.
   *
   * @param size the number of phases, or one more to have "ended" as a last state
   */
  double[] generator(int size, double shift) {
    double[] generator = new double[size * size];
    for (int i = 0; i < count(); i++) {
      generator[i * size + i] = shift - rates[i];
      if (i + 1 < count()) {
        generator[i * size + i + 1] = rates[i] * onward[i];
      }
      if (size > count()) {
        generator[i * size + count()] = endingRate(i);
      }
    }
    return generator;
  }

  /** Adds what derivatives by the entries of {@link #generator} mean for these numbers. */
  void addDerivatives(double[] byGenerator, int size, Phases sum) {
    for (int i = 0; i < count(); i++) {
      sum.rates[i] -= byGenerator[i * size + i];
      if (i + 1 < count()) {
        sum.rates[i] += byGenerator[i * size + i + 1] * onward[i];
        sum.onward[i] += byGenerator[i * size + i + 1] * rates[i];
      }
      if (size > count()) {
        addEndingDerivative(i, byGenerator[i * size + count()], sum);
      }
    }
  }

  void addEndingDerivative(int phase, double byEndingRate, Phases sum) {
    sum.rates[phase] += byEndingRate * (1 - onward[phase]);
    sum.onward[phase] -= byEndingRate * rates[phase];
  }
}
