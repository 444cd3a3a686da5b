package org.mdp.solver.internal.fit;

import java.util.Arrays;
import org.mdp.solver.input.Coxian;

/**
 * A Coxian time in primitive arrays. It also holds the derivatives of a function by a time's rates
 * and probabilities.
 */
final class Phases {
  final double[] rates;

  /** The probability to continue after each phase; the last is 0. */
  final double[] continuation;

  Phases(int count) {
    rates = new double[count];
    continuation = new double[count];
  }

  static Phases of(Coxian time) {
    Phases phases = new Phases(time.reachablePhases());
    Arrays.setAll(phases.rates, time.rates()::get);
    Arrays.setAll(
        phases.continuation, i -> i + 1 < phases.count() ? time.continuation().get(i) : 0);
    return phases;
  }

  Coxian coxian() {
    return new Coxian(
        Arrays.stream(rates).boxed().toList(),
        Arrays.stream(continuation, 0, count() - 1).boxed().toList());
  }

  int count() {
    return rates.length;
  }

  /** The same time with every rate multiplied by a factor. */
  Phases faster(double factor) {
    Phases scaled = new Phases(count());
    Arrays.setAll(scaled.rates, i -> rates[i] * factor);
    Arrays.setAll(scaled.continuation, i -> continuation[i]);
    return scaled;
  }

  double mean() {
    double mean = 0;
    for (int i = count() - 1; i >= 0; i--) {
      mean = 1 / rates[i] + continuation[i] * mean;
    }
    return mean;
  }

  double slowestRate() {
    return Arrays.stream(rates).min().orElseThrow();
  }

  double endingRate(int phase) {
    return rates[phase] * (1 - continuation[phase]);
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
      fromPhase = 1 / rates[i] + continuation[i] * fromPhase;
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
        generator[i * size + i + 1] = rates[i] * continuation[i];
      }
      if (size > count()) {
        generator[i * size + count()] = endingRate(i);
      }
    }
    return generator;
  }

  /**
   * Applies the chain rule: adds to a sum the derivatives by the rates and probabilities, given
   * those by the entries of {@link #generator}.
   */
  void addDerivatives(double[] byGenerator, int size, Phases sum) {
    for (int i = 0; i < count(); i++) {
      sum.rates[i] -= byGenerator[i * size + i];
      if (i + 1 < count()) {
        sum.rates[i] += byGenerator[i * size + i + 1] * continuation[i];
        sum.continuation[i] += byGenerator[i * size + i + 1] * rates[i];
      }
      if (size > count()) {
        addEndingDerivative(i, byGenerator[i * size + count()], sum);
      }
    }
  }

  void addEndingDerivative(int phase, double byEndingRate, Phases sum) {
    sum.rates[phase] += byEndingRate * (1 - continuation[phase]);
    sum.continuation[phase] -= byEndingRate * rates[phase];
  }
}
