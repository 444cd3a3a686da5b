package org.mdp.solver.internal.fit;

import java.util.Arrays;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.internal.named.NamedDistribution;

/**
 * The chance that a named time outlasts each step of a grid. Time is counted in means. The grid has
 * equal steps within each doubling of time, so that every step is a power of two.
 */
public final class SurvivalCurve {
  private static final int STEP_BITS = 6;
  private static final int STEPS = 1 << STEP_BITS;
  private static final int FIRST_DOUBLING = -12;
  private static final int PRECISION_BITS = 30;

  private final double mean;
  private final double variability;

  /** The chance of lasting beyond the middle of each step. */
  private final double[] survival;

  public SurvivalCurve(NamedDistribution time) {
    mean = time.mean();
    variability = Math.pow(time.standardDeviation() / mean, 2);
    int doublings = 8 + 2 * Math.getExponent(1 + variability) - FIRST_DOUBLING;
    survival = new double[1 + doublings * STEPS];
    Arrays.setAll(survival, step -> time.survival(mean * (start(step) + start(step + 1)) / 2));
  }

  /** The squared coefficient of variation. */
  double variability() {
    return variability;
  }

  /** The area between this curve and that of a Coxian time: the Wasserstein distance, in means. */
  public double distanceTo(Coxian time) {
    Phases phases = Phases.of(time).faster(mean);
    int size = phases.count();
    double fastest = Arrays.stream(phases.rates).max().orElseThrow();
    int lowest = Math.min(-Math.getExponent(fastest) - PRECISION_BITS, FIRST_DOUBLING - STEP_BITS);
    int highest = Math.getExponent(start(survival.length));
    Propagator propagator = new Propagator(phases.generator(size, 0), size, lowest, highest);
    double[] inPhase = new double[size];
    inPhase[0] = 1;
    double area = 0;
    for (int step = 0; step < survival.length; step++) {
      double width = start(step + 1) - start(step);
      double before = phases.survival(inPhase, 0);
      inPhase = propagator.advance(inPhase, width);
      area += width * Math.abs((before + phases.survival(inPhase, 0)) / 2 - survival[step]);
    }
    return area;
  }

  /** The time's Laplace transform at a complex point, as its real and its imaginary part. */
  double[] transform(double real, double imaginary) {
    double[] sum = new double[2];
    for (int step = 0; step < survival.length; step++) {
      double ending = (step == 0 ? 1 : survival[step - 1]) - survival[step];
      double size = ending * Math.exp(-real * start(step));
      sum[0] += size * Math.cos(imaginary * start(step));
      sum[1] -= size * Math.sin(imaginary * start(step));
    }
    return sum;
  }

  private static double start(int step) {
    return step == 0
        ? 0
        : Math.scalb(1 + (step - 1.0) % STEPS / STEPS, FIRST_DOUBLING + (step - 1) / STEPS);
  }
}
