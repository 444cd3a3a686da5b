package org.mdp.dsl.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Warning;

/** Puts a model's warnings into its result, for readers who see the answer without the model. */
public final class ModelWarnings {
  private ModelWarnings() {}

  /** Puts the model's warnings before the solver's own, each with its code and its line. */
  public static ModelResult attach(Analysis analysis, ModelResult result) {
    List<Warning> warnings = new ArrayList<>();
    for (Problem problem : analysis.problems()) {
      if (!problem.isError()) {
        warnings.add(new Warning(problem.code().id(), sentence(problem, analysis.text())));
      }
    }
    warnings.addAll(result.warnings());
    return result.withWarnings(warnings);
  }

  private static String sentence(Problem problem, String text) {
    int offset = problem.span().offset();
    // The added letter keeps a line that is still empty at the offset from being left out.
    String place =
        offset < 0 ? "" : " on line " + (text.substring(0, offset) + "x").lines().count();
    return "In the model"
        + place
        + ", "
        + problem.message()
        + (problem.message().matches("(?s).*[.?]") ? "" : ".");
  }
}
