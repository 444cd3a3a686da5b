package org.mdp.dsl.internal.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mdp.dsl.internal.checks.ShopCheck;
import org.mdp.dsl.internal.checks.ShopWarnings;
import org.mdp.dsl.internal.checks.ValueCheck;
import org.mdp.dsl.internal.generator.SolverInputGenerator;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.values.DataFits;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Model;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.spill.SpillingList;

/** A model at each point of its sweeps: what is wrong there, or else its solver input. */
final class ModelAtPoints {
  /** Validation looks at so many points, to stay quick however long the sweep is. */
  private static final int SAMPLE = 100;

  private final Model model;
  private final List<Definition> definitions;
  private final SweepGrid grid;
  private final DataFits fits;

  ModelAtPoints(Model model, List<Definition> definitions, SweepGrid grid, DataFits fits) {
    this.model = model;
    this.definitions = definitions;
    this.grid = grid;
    this.fits = fits;
  }

  Values values(int position) {
    return new Values(model, definitions, grid.point(position), fits);
  }

  /** Checks the values in the well-formed declarations of a model that has errors elsewhere. */
  void checkSound(List<Declaration> sound, Problems problems) {
    List<Problem> first = valueProblems(values(0), sound).list();
    Set<Problem> last = new HashSet<>(valueProblems(values(grid.size() - 1), sound).list());
    first.stream().filter(last::contains).forEach(problems::add);
  }

  /**
   * Checks a sample of the points. An error counts as a warning as long as some point can be
   * solved.
   *
   * @return the first position found that has no error; -1 where an error is reported
   */
  int check(Problems problems) {
    PointProblems findings = new PointProblems(grid);
    int valid = -1;
    for (int position : grid.sample(SAMPLE)) {
      Values values = values(position);
      Problems here = errorsAt(values);
      if (!here.hasErrors()) {
        Shop shop = new SolverInputGenerator(model, values).shop();
        new ShopWarnings(model, shop, here).run();
        valid = valid < 0 ? position : valid;
      }
      findings.add(position, here.list());
    }
    // The very same error at all the points of the sample is taken to be the model's own.
    if (valid < 0 && !findings.shareAnError()) {
      valid =
          IntStream.range(0, grid.size())
              .filter(at -> !errorsAt(values(at)).hasErrors())
              .findFirst()
              .orElse(-1);
    }
    findings.report(valid >= 0, problems);
    return valid;
  }

  /** Returns the errors at one point, with the warnings that turn up on the way. */
  private Problems errorsAt(Values values) {
    Problems problems = valueProblems(values, model.getDeclarations());
    if (!problems.hasErrors()) {
      new ValueCheck(values, problems).groupsFitTogether(model);
    }
    if (!problems.hasErrors()) {
      ShopCheck shop = new ShopCheck(model, values, problems);
      shop.machinesExpressionsHaveValues();
      if (!problems.hasErrors()) {
        shop.policiesCanBeFollowed();
      }
    }
    return problems;
  }

  private static Problems valueProblems(Values values, List<Declaration> declarations) {
    Problems problems = new Problems();
    declarations.forEach(new ValueCheck(values, problems)::run);
    return problems;
  }

  /** Compiles a point that has no error. */
  SolverInput input(String name, int position) {
    return new SolverInputGenerator(model, values(position)).input(name, grid.names());
  }

  Study study(String name) {
    List<String> swept = grid.names();
    if (grid.size() == 1) {
      return Study.of(input(name, 0));
    }
    SpillingList<Study.Point> points = new SpillingList<>(Study.Point.class);
    for (int position = 0; position < grid.size(); position++) {
      Values values = values(position);
      Optional<Problem> error =
          errorsAt(values).list().stream().filter(Problem::isError).findFirst();
      points.add(
          error.isPresent()
              ? new Study.Invalid(values.parameters(), error.get().message())
              : new Study.Ready(new SolverInputGenerator(model, values).input(name, swept)));
    }
    return new Study(name, swept, points.toList());
  }
}
