package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.syntax.References.Reference;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.Sweep;

/** Every name is declared once, and every reference is to a name that is declared. */
public final class NameCheck {
  private final Model model;
  private final Problems problems;
  private final UnknownNames names;

  public NameCheck(Model model, Problems problems) {
    this.model = model;
    this.problems = problems;
    names = new UnknownNames(model);
  }

  public void namesAreDistinct() {
    Set<List<Object>> seen = new HashSet<>();
    for (Named named : Declarations.of(model, Named.class)) {
      if (!(named instanceof Header)
          && named.getName() != null
          && !seen.add(List.of(namespace(named), named.getName()))) {
        problems.add(
            Code.DUPLICATE_NAME,
            Spans.name(named),
            ("there is already " + withArticle(names.noun(namespace(named))))
                + (" named " + quote(named.getName()) + "; rename or remove one of them"));
      }
    }
    Set<PolicyBlock> evaluated = new HashSet<>();
    for (EvaluateTask task : Declarations.of(model, EvaluateTask.class)) {
      if (Declarations.isResolved(task.getPolicy()) && !evaluated.add(task.getPolicy())) {
        problems.add(
            Code.DUPLICATE_NAME,
            Spans.of(task, MdpmPackage.Literals.EVALUATE_TASK__POLICY),
            quote(task.getPolicy().getName()) + " is already evaluated; remove this line");
      }
    }
  }

  public void referencesResolve(List<Reference> references) {
    int unknown = 0;
    for (Reference reference : references) {
      if (reference.target() == null && !lacksQuotes(reference.owner())) {
        // Looking for near names is slow, and only the first problems are shown.
        problems.add(
            unknown++ < ModelLimits.DIAGNOSTICS
                ? names.explain(reference)
                : Problem.of(Code.UNKNOWN_NAME, reference.span(), "this name is not declared"));
      }
    }
  }

  /** Tells whether it names a file or a column without quotes, which another check reports. */
  private static boolean lacksQuotes(EObject value) {
    return value.eContainer() instanceof Argument argument
        && (DistributionArgument.DATA.word().equals(argument.getName())
            || DistributionArgument.COLUMN.word().equals(argument.getName()));
  }

  /** Servers and classes share their names, since either may stand before a dot. */
  private static EClass namespace(Named named) {
    return named instanceof ServerOrClass ? MdpmPackage.Literals.SERVER_OR_CLASS : named.eClass();
  }

  /** Warns of declarations that nothing uses. Sweeping a param does not count as using it. */
  public void declarationsAreUsed(List<Reference> references) {
    Set<Named> used = new HashSet<>();
    Set<Named> swept = new HashSet<>();
    for (Reference reference : references) {
      if (reference.target() != null) {
        (reference.owner() instanceof Sweep ? swept : used).add(reference.target());
      }
    }
    for (Named named : Declarations.of(model, Named.class)) {
      String name = named.getName();
      if (used.contains(named)) {
        continue;
      }
      if (named instanceof Param) {
        unused(
            Code.UNUSED_PARAM,
            named,
            swept.contains(named)
                ? "is never used, so every point of its sweep gives the same answer; write it where its number belongs"
                : "is never used, so its value changes nothing");
      } else if (named instanceof ObservationBlock) {
        unused(
            Code.UNUSED_OBSERVATION,
            named,
            "is never used; add " + quote("solve NAME observing " + name));
      } else if (named instanceof PolicyBlock) {
        unused(Code.UNUSED_POLICY, named, "is never evaluated; add " + quote("evaluate " + name));
      }
    }
  }

  private void unused(Code code, Named named, String consequence) {
    String subject = "the " + names.noun(named.eClass()) + " " + quote(named.getName());
    problems.add(code, Spans.name(named), subject + " " + consequence);
  }

  private static String withArticle(String noun) {
    return (noun.startsWith("o") ? "an " : "a ") + noun;
  }
}
