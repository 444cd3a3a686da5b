package org.mdp.solver.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;

class GridLikelihoodTest {
  /** Its resolution is 1, so the grid's unit is the data's. */
  private final Sample sample =
      Sample.of(new double[] {0, 0, 2, 7.3, 11.9, 45.1, 370.7}, new double[] {0, 5.5, 400});

  private final GridLikelihood likelihood = new GridLikelihood(sample);

  @Test
  void agreesWithTheLikelihoodAtEachObservation() {
    Coxian time = new Coxian(List.of(0.9, 0.9, 0.02), List.of(0.8, 0.5));

    assertThat(likelihood.at(Phases.of(time), 15, new Phases(3)))
        .isCloseTo(new GoodnessOfFit(sample, time).logLikelihood(), within(1e-4));
  }

  @Test
  void theGradientAgreesWithDifferences() {
    Ascent.Objective objective = new Coordinates(3, 15, 0.001).objective(likelihood, sample.size());
    double[] point = {1.5, 0.7, 1.9, 0.4, 0.9};
    double[] gradient = new double[point.length];
    objective.at(point, gradient);

    for (int i = 0; i < point.length; i++) {
      double[] above = point.clone();
      double[] below = point.clone();
      above[i] += 1e-5;
      below[i] -= 1e-5;
      double rise = objective.at(above, new double[5]) - objective.at(below, new double[5]);
      assertThat(gradient[i]).isCloseTo(rise / 2e-5, within(1e-6));
    }
  }
}
