package org.mdp.dsl.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mdp.dsl.internal.checks.ShopCheck;
import org.mdp.dsl.internal.checks.ValueCheck;
import org.mdp.dsl.internal.generator.SolverInputGenerator;
import org.mdp.dsl.internal.model.Declaration;
import org.mdp.dsl.internal.model.Model;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.values.DataFits;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.internal.values.Values;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;

/** A model at each point of its sweeps: what is wrong there, or else its solver input. */
final class Points {
  /** Validation looks at so many points, to stay quick however long the sweep is. */
  private static final int SAMPLE = 128;

  /** Policies are searched state by state, so fewer points have them checked. */
  private static final int POLICY_SAMPLE = 16;

  private final Model model;
  private final List<Definition> definitions;
  private final Grid grid;
  private final DataFits fits;

  Points(Model model, List<Definition> definitions, Grid grid, DataFits fits) {
    this.model = model;
    this.definitions = definitions;
    this.grid = grid;
    this.fits = fits;
  }

  Values values(int position) {
    return new Values(model, definitions, grid.point(position), fits);
  }

  /** For a model with errors of form: those of value in the other declarations. */
  void checkFirst(List<Declaration> sound, Problems problems) {
    Problems first = valueProblems(values(0), sound);
    Problems last = grid.size() == 1 ? first : valueProblems(values(grid.size() - 1), sound);
    first.list().stream().filter(last.list()::contains).forEach(problems::add);
  }

  /**
   * An error is one only where no point can be solved; otherwise it is a warning.
   *
   * @return the first position found that has no error, or -1
   */
  int check(Problems problems) {
    Map<Integer, Problems> found = new LinkedHashMap<>();
    Set<Integer> thorough = new HashSet<>(grid.sample(POLICY_SAMPLE));
    int valid = -1;
    for (int position : new TreeSet<>(union(thorough, grid.sample(SAMPLE)))) {
      Problems here = problemsAt(position, valid < 0 || thorough.contains(position));
      found.put(position, here);
      valid = valid < 0 && !here.hasErrors() ? position : valid;
    }
    // One fault at all the points of the sample is taken to be the model's own.
    if (valid < 0 && !haveCommonError(found.values())) {
      valid =
          IntStream.range(0, grid.size())
              .filter(at -> !problemsAt(at, true).hasErrors())
              .findFirst()
              .orElse(-1);
    }
    report(found, valid >= 0, problems);
    return valid;
  }

  private static List<Integer> union(Collection<Integer> some, Collection<Integer> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }

  private static boolean haveCommonError(Collection<Problems> found) {
    return found.iterator().next().list().stream()
        .anyMatch(
            error ->
                error.isError() && found.stream().allMatch(other -> other.list().contains(error)));
  }

  private void report(Map<Integer, Problems> found, boolean solvable, Problems problems) {
    Map<Problem, Integer> points = new HashMap<>();
    found
        .values()
        .forEach(here -> here.list().forEach(problem -> points.merge(problem, 1, Integer::sum)));
    found.forEach(
        (position, here) -> {
          for (Problem problem : here.list()) {
            boolean everywhere = points.getOrDefault(problem, 0) == found.size();
            String at = everywhere ? "" : "at " + grid.label(position);
            if (solvable && problem.isError()) {
              problems.add(
                  Code.INVALID_POINT,
                  problem.span(),
                  "the model cannot be solved "
                      + (everywhere ? "at most points" : at)
                      + ": "
                      + problem.message());
            } else {
              problems.add(problem.withMessage((everywhere ? "" : at + ": ") + problem.message()));
            }
          }
        });
  }

  private Problems problemsAt(int position, boolean thorough) {
    Values values = values(position);
    Problems problems = valueProblems(values, model.getDeclarations());
    if (!problems.hasErrors()) {
      ShopCheck shop = new ShopCheck(model, values, problems);
      shop.serversKeepUp();
      if (thorough) {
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

  /** For a position that has no error. */
  SolverInput input(String name, int position) {
    return new SolverInputGenerator(model, values(position)).input(name, grid.names());
  }

  Study study(String name) {
    List<Study.Point> points = new ArrayList<>();
    List<String> swept = grid.names();
    SharedParts shared = new SharedParts();
    for (int position = 0; position < grid.size(); position++) {
      Values values = values(position);
      Optional<Problem> error =
          valueProblems(values, model.getDeclarations()).list().stream()
              .filter(Problem::isError)
              .findFirst();
      points.add(
          error.isPresent()
              ? new Study.Invalid(values.parameters(), error.get().message())
              : new Study.Ready(
                  shared.in(new SolverInputGenerator(model, values).input(name, swept))));
    }
    return new Study(name, swept, points);
  }
}
