package org.mdp.dsl.internal.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mdp.dsl.internal.checks.NameCheck;
import org.mdp.dsl.internal.checks.TypeCheck;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.ModelLinker;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.References;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Param;
import org.mdp.solver.input.Expression;

/** Reads the expressions that take the place of params' own. */
final class Overrides {
  private Overrides() {}

  /** Returns the overrides that are well formed, and reports the others. */
  static Map<Param, Expr> read(Model model, Map<String, String> overrides, Problems problems) {
    Map<String, Param> params = new LinkedHashMap<>();
    Declarations.of(model, Param.class)
        .forEach(param -> params.putIfAbsent(param.getName(), param));
    Map<Param, Expr> read = new LinkedHashMap<>();
    overrides.forEach(
        (name, text) -> {
          Problems own = new Problems();
          Param param = params.get(Names.canonical(name.strip()));
          if (param == null) {
            own.add(unknown(name, params.keySet()));
          } else {
            parse(model, text, own).ifPresent(value -> read.put(param, value));
          }
          own.list().stream()
              .filter(Problem::isError)
              .forEach(problem -> problems.add(Definition.inOverride(name, problem.message())));
        });
    return read;
  }

  private static Problem unknown(String name, Set<String> known) {
    String advice =
        known.isEmpty()
            ? "declare it with 'param' first"
            : "it has " + Wording.allOf(known.stream().map(Wording::quote).toList());
    return Problem.misspelt(
        Code.BAD_OVERRIDE, Span.NONE, "the model has no such param", name, known, advice);
  }

  private static Optional<Expr> parse(Model model, String text, Problems problems) {
    ParsedModel parsed = ModelParser.parse("param p = " + text);
    parsed.problems().stream()
        .filter(problem -> problem.code() != Code.SYNTAX)
        .forEach(problems::add);
    if (problems.hasErrors()) {
      return Optional.empty();
    } else if (!parsed.problems().isEmpty() || parsed.model().getDeclarations().size() != 1) {
      problems.add(
          Code.SYNTAX,
          Span.NONE,
          Wording.quote(text) + " is not a number or an expression, such as 0.3 or 1/3");
      return Optional.empty();
    }
    Expr value = ((Param) parsed.model().getDeclarations().get(0)).getValue();
    ModelLinker.link(value, model);
    new NameCheck(model, problems).referencesResolve(References.in(value));
    new TypeCheck(problems).expect(value, Expression.Type.NUMBER);
    return problems.hasErrors() ? Optional.empty() : Optional.of(value);
  }
}
