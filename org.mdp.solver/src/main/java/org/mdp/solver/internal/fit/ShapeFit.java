package org.mdp.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mdp.solver.input.Coxian;

/**
 * Among the Coxian times with a curve's mean and variance, finds one of a close shape. It compares
 * Laplace transforms near the imaginary axis, which by Parseval's theorem is a smoothed squared
 * distance between the distribution functions, and costs only one pass over the phases.
 */
public final class ShapeFit {
  /** More phases than these take long to fit, and change the shape very little. */
  public static final int MOST_PHASES = 20;

  private static final double DAMPING = 0.3;
  private static final double FREQUENCY_RATIO = 1.5;

  /**
   * A penalty on the fastest rate, in distance for each rate of one per mean, so that no phase is
   * fast without need.
   */
  private static final double STIFFNESS_PENALTY = 2e-5;

  private static final double DIFFERENCE = 1e-6;
  private static final double MATCHED = 1e-13;
  private static final int NEWTON_STEPS = 60;
  private static final int SCREENING_STEPS = 12;
  private static final int FINAL_STEPS = 80;

  private final double variability;
  private final Coordinates coordinates;
  private final double[] frequencies;
  private final double[][] wanted;

  private ShapeFit(SurvivalCurve curve, int phases) {
    variability = curve.variability();
    coordinates = new Coordinates(phases, 1, 0);
    double lowest = 0.1 / (1 + variability);
    double highest = 30 / Math.min(1, Math.sqrt(variability));
    frequencies = new double[(int) (Math.log(highest / lowest) / Math.log(FREQUENCY_RATIO)) + 1];
    Arrays.setAll(frequencies, i -> lowest * Math.pow(FREQUENCY_RATIO, i));
    wanted = new double[frequencies.length][];
    Arrays.setAll(wanted, i -> curve.transform(DAMPING * frequencies[i], frequencies[i]));
  }

  /**
   * A time of so many phases, or the given one if none is closer.
   *
   * @param known has the curve's mean and variance, and no more phases
   */
  public static Coxian improve(Coxian known, SurvivalCurve curve, int phases) {
    ShapeFit fit = new ShapeFit(curve, phases);
    List<Ascent> ascents = new ArrayList<>();
    for (Phases start : starts(Phases.of(known), phases)) {
      double[] point = fit.coordinates.near(start.faster(0.5 / start.rates[0]));
      ascents.add(new Ascent(fit::closeness, point));
    }
    ascents.forEach(ascent -> ascent.climb(SCREENING_STEPS));
    Ascent best = ascents.stream().max(Comparator.comparingDouble(Ascent::value)).orElseThrow();
    if (!Double.isFinite(best.value())) {
      return known;
    }
    best.climb(FINAL_STEPS);
    Coxian time =
        fit.phasesAt(fit.withRightVariance(best.point())).faster(1 / known.mean()).coxian();
    return curve.distanceTo(time) < curve.distanceTo(known) ? time : known;
  }

  /**
   * Gives three starts: the known time with phases added at its end, the same at its start, and
   * rates that fall evenly.
   */
  private static List<Phases> starts(Phases known, int count) {
    int added = count - known.count();
    Phases longer = new Phases(count);
    Phases later = new Phases(count);
    Phases falling = new Phases(count);
    for (int i = 0; i < count; i++) {
      longer.rates[i] = known.rates[Math.min(i, known.count() - 1)];
      longer.continuation[i] = i < known.count() - 1 ? known.continuation[i] : 0.3;
      later.rates[i] = i < added ? 2 * added * known.rates[0] : known.rates[i - added];
      later.continuation[i] = i < added ? 0.9 : known.continuation[i - added];
      falling.rates[i] = Math.pow(known.slowestRate() / known.rates[0] / 8, i / (count - 1.0));
      falling.continuation[i] = 0.6;
    }
    return List.of(longer, later, falling);
  }

  private double closeness(double[] point, double[] gradient) {
    return withGradient(at -> -Math.log(distance(withRightVariance(at))), point, gradient);
  }

  private double distance(double[] point) {
    Phases phases = phasesAt(point);
    double sum = Math.pow(STIFFNESS_PENALTY * phases.rates[0], 2);
    for (int i = 0; i < frequencies.length; i++) {
      double frequency = frequencies[i];
      double real = 0;
      double imaginary = 0;
      for (int phase = phases.count() - 1; phase >= 0; phase--) {
        double rate = phases.rates[phase];
        double shifted = rate + DAMPING * frequency;
        double scale = rate / (shifted * shifted + frequency * frequency);
        double restReal = 1 + phases.continuation[phase] * (real - 1);
        double restImaginary = phases.continuation[phase] * imaginary;
        real = scale * (restReal * shifted + restImaginary * frequency);
        imaginary = scale * (restImaginary * shifted - restReal * frequency);
      }
      real -= wanted[i][0];
      imaginary -= wanted[i][1];
      sum += (real * real + imaginary * imaginary) / frequency;
    }
    return Math.sqrt(sum);
  }

  /**
   * Moves to a nearby point that has the right variance, by Newton's method. The result is not
   * finite if there is none.
   */
  private double[] withRightVariance(double[] start) {
    double[] point = start.clone();
    double[] slope = new double[point.length];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double excess = excessVariance(point);
      if (Math.abs(excess) < MATCHED) {
        return point;
      }
      if (step == 0 || Math.abs(excess) > 1e-3) {
        withGradient(this::excessVariance, point, slope);
      }
      double norm = Math.sqrt(Arrays.stream(slope).map(part -> part * part).sum());
      double length = Math.max(-0.2, Math.min(0.2, excess / norm));
      Arrays.setAll(point, i -> point[i] - length * slope[i] / norm);
    }
    Arrays.fill(point, Double.NaN);
    return point;
  }

  private double excessVariance(double[] point) {
    Phases phases = coordinates.phasesAt(point);
    double mean = 0;
    double square = 0;
    for (int phase = phases.count() - 1; phase >= 0; phase--) {
      double stay = 1 / phases.rates[phase];
      mean = stay + phases.continuation[phase] * mean;
      square = 2 * stay * mean + phases.continuation[phase] * square;
    }
    return Math.log((square / (mean * mean) - 1) / variability);
  }

  /** The time at a point, scaled to a mean of 1. */
  private Phases phasesAt(double[] point) {
    Phases phases = coordinates.phasesAt(point);
    return phases.faster(phases.mean());
  }

  private static double withGradient(
      ToDoubleFunction<double[]> function, double[] point, double[] gradient) {
    double value = function.applyAsDouble(point);
    for (int i = 0; i < point.length && Double.isFinite(value); i++) {
      double[] moved = point.clone();
      moved[i] += DIFFERENCE;
      gradient[i] = (function.applyAsDouble(moved) - value) / DIFFERENCE;
    }
    return value;
  }
}
