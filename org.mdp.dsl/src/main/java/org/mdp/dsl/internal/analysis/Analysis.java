package org.mdp.dsl.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.checks.DeclarationCheck;
import org.mdp.dsl.internal.checks.NameCheck;
import org.mdp.dsl.internal.checks.TaskCheck;
import org.mdp.dsl.internal.checks.UnitCheck;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.References;
import org.mdp.dsl.internal.syntax.References.Reference;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.DataFits;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.Sweep;
import org.mdp.dsl.model.TimeDeclaration;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;

/**
 * All that is known of a model without solving it. The command line and the editors both use it.
 */
public final class Analysis {
  private final ParsedModel parsed;
  private final String name;
  private final DataFits fits;
  private final Problems problems = new Problems();
  private final ModelAtPoints points;
  private final int firstValid;

  /**
   * Checks a model.
   *
   * @param location the model's file, which data files are relative to; null if it has none
   * @param overrides expressions, by the name of the param that each replaces
   */
  public static Analysis of(
      ParsedModel parsed, @Nullable Path location, Map<String, String> overrides) {
    return new Analysis(parsed, location, overrides);
  }

  private Analysis(ParsedModel parsed, @Nullable Path location, Map<String, String> overrides) {
    this.parsed = parsed;
    Model model = parsed.model();
    name = nameOf(model, location);
    fits = new DataFits(location);

    List<Declaration> wellFormed = Declarations.of(model, Declaration.class);
    List<Reference> references = new ArrayList<>();
    wellFormed.forEach(declaration -> references.addAll(References.in(declaration)));
    checkForm(model, references, problems);
    Map<Declaration, Problem> faults = faultsByDeclaration(model, problems);
    Map<Param, Expr> replaced = Overrides.read(model, overrides, problems);
    replaced.values().forEach(value -> references.addAll(References.in(value)));
    // A name that is misspelt somewhere would look unused.
    if (!problems.hasErrors() && parsed.problems().isEmpty()) {
      new NameCheck(model, problems).declarationsAreUsed(references);
    }

    List<Definition> definitions = ParamOrder.sort(definitions(model, replaced, faults), problems);
    List<Sweep> sweeps =
        Declarations.of(model, Sweep.class).stream()
            .filter(sweep -> !faults.containsKey(sweep) && !replaced.containsKey(sweep.getParam()))
            .toList();
    SweepGrid grid =
        SweepGrid.of(sweeps, definitions, new Values(model, definitions, Map.of(), fits), problems);
    points = new ModelAtPoints(model, definitions, grid, fits);
    if (problems.hasErrors() || !parsed.problems().isEmpty()) {
      points.checkSound(
          wellFormed.stream().filter(part -> !faults.containsKey(part)).toList(), problems);
      firstValid = -1;
    } else {
      if (Declarations.first(model, TimeDeclaration.class) != null) {
        new UnitCheck(definitions, problems).run(model);
      }
      firstValid = points.check(problems);
    }
  }

  private static void checkForm(Model model, List<Reference> references, Problems problems) {
    NameCheck names = new NameCheck(model, problems);
    names.namesAreDistinct();
    names.referencesResolve(references);
    new DeclarationCheck(model, problems).run();
    new TaskCheck(model, problems).run();
  }

  /**
   * Returns the first error in each declaration that has one. Such a declaration is not evaluated.
   */
  private static Map<Declaration, Problem> faultsByDeclaration(Model model, Problems problems) {
    TreeMap<Integer, Problem> errors = new TreeMap<>();
    for (Problem problem : problems.list()) {
      if (problem.isError() && problem.span().length() > 0) {
        errors.putIfAbsent(problem.span().offset(), problem);
      }
    }
    Map<Declaration, Problem> faults = new HashMap<>();
    for (Declaration declaration :
        errors.isEmpty() ? List.<Declaration>of() : Declarations.of(model, Declaration.class)) {
      Span span = Spans.of(declaration);
      errors.subMap(span.offset(), span.end()).values().stream()
          .findFirst()
          .ifPresent(error -> faults.put(declaration, error));
    }
    return faults;
  }

  private static List<Definition> definitions(
      Model model, Map<Param, Expr> replaced, Map<Declaration, Problem> faults) {
    return Declarations.of(model, Param.class).stream()
        .map(
            param ->
                new Definition(
                    param, replaced.getOrDefault(param, param.getValue()), faults.get(param)))
        .toList();
  }

  private static String nameOf(Model model, @Nullable Path location) {
    Header header = Declarations.first(model, Header.class);
    if (header != null) {
      return header.getName();
    }
    Path file = location == null ? null : location.getFileName();
    return file == null ? "Untitled" : file.toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /**
   * Returns the problems in the order of the text, without those that follow from a syntax error.
   */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(parsed.problems());
    problems.list().stream().filter(problem -> !parsed.explains(problem)).forEach(all::add);
    Set<Span> errors =
        all.stream().filter(Problem::isError).map(Problem::span).collect(Collectors.toSet());
    return all.stream()
        .filter(problem -> problem.isError() || !errors.contains(problem.span()))
        .sorted(Comparator.comparing(problem -> !problem.isError()))
        .limit(ModelLimits.DIAGNOSTICS)
        .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
        .toList();
  }

  String text() {
    return parsed.text();
  }

  /** Returns the evaluator at the first sweep point that can be solved, or else at the first. */
  public Values values() {
    return points.values(Math.max(0, firstValid));
  }

  /** Compiles the first sweep point that can be solved. It is empty where the model has errors. */
  public Optional<SolverInput> firstInput() {
    return firstValid < 0 ? Optional.empty() : Optional.of(points.input(name, firstValid));
  }

  /** Compiles every point of the sweeps; empty where the model has errors. */
  public Optional<Study> study() {
    return firstValid < 0
        ? Optional.empty()
        : Optional.of(
            points.study(name).withFingerprint(Fingerprint.of(parsed.model(), dataFiles())));
  }

  /** Returns the files that the model names, whether or not they could be read. */
  public List<Path> dataFiles() {
    return fits.files();
  }
}
