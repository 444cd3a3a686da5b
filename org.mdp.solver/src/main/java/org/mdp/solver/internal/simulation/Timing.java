package org.mdp.solver.internal.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.mdp.solver.input.Coxian;

/** How long a repair or a set-up takes, phase by phase. Phases are counted from 1. */
interface Timing {
  int phases();

  double length(int phase, SplittableRandom random);

  boolean goesOnAfter(int phase, SplittableRandom random);

  static Timing of(Coxian time) {
    double[] rates = time.rates().stream().mapToDouble(Double::doubleValue).toArray();
    double[] continuation = time.continuation().stream().mapToDouble(Double::doubleValue).toArray();
    int phases = time.reachablePhases();
    return new Timing() {
      @Override
      public int phases() {
        return phases;
      }

      @Override
      public double length(int phase, SplittableRandom random) {
        return random.nextExponential() / rates[phase - 1];
      }

      @Override
      public boolean goesOnAfter(int phase, SplittableRandom random) {
        return phase < phases && random.nextDouble() < continuation[phase - 1];
      }
    };
  }

  /** A time that is drawn whole, and so stays in its first phase. */
  static Timing whole(DoubleSupplier draw) {
    return new Timing() {
      @Override
      public int phases() {
        return 1;
      }

      @Override
      public double length(int phase, SplittableRandom random) {
        return draw.getAsDouble();
      }

      @Override
      public boolean goesOnAfter(int phase, SplittableRandom random) {
        return false;
      }
    };
  }
}
