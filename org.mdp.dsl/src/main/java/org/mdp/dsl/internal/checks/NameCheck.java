package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.scoping.MdpmScopeProvider;
import org.mdp.dsl.internal.syntax.References.Reference;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.Sweep;

/** Every name is declared once, and every reference is to a name that is declared. */
public final class NameCheck {
  private final Model model;
  private final Problems problems;

  public NameCheck(Model model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  public void namesAreDistinct() {
    Set<List<Object>> seen = new HashSet<>();
    for (Named named : Declarations.of(model, Named.class)) {
      if (!(named instanceof Header)
          && named.getName() != null
          && !seen.add(List.of(named.eClass(), named.getName()))) {
        problems.add(
            Code.DUPLICATE_NAME,
            Spans.name(named),
            ("there is already " + withArticle(noun(named.eClass())))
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
                ? unknown(reference)
                : Problem.of(Code.UNKNOWN_NAME, reference.span(), "this name is not declared"));
      }
    }
  }

  /** A file or a column without its quotes, which is reported as that. */
  private static boolean lacksQuotes(EObject value) {
    return value.eContainer() instanceof Argument argument
        && (DistributionArgument.DATA.word().equals(argument.getName())
            || DistributionArgument.COLUMN.word().equals(argument.getName()));
  }

  public Problem unknown(Reference reference) {
    String name = reference.name();
    String kind = noun(reference.feature().getEReferenceType());
    String fault = "there is no " + kind + " named " + quote(name);
    List<String> known = visible(reference);
    String advice =
        known.isEmpty()
                || reference.feature().getEReferenceType().equals(MdpmPackage.Literals.PARAM)
            ? "declare it with "
                + quote(kind + " " + name + (kind.equals("param") ? " = ..." : " { ... }"))
            : "the model has " + Wording.allOf(known.stream().map(Wording::quote).toList());
    if (reference.owner() instanceof ParamRef value) {
      Optional<ServerBlock> server =
          Declarations.of(model, ServerBlock.class).stream()
              .filter(candidate -> candidate.getName().equals(name))
              .findFirst();
      if (server.isPresent() && TypeCheck.mayReadState(value)) {
        String meant = name + "." + Glossary.attributesOf(server.get()).get(0);
        return Problem.of(
            Code.UNKNOWN_NAME,
            reference.span(),
            quote(name) + " is a server; say what to read of it, such as " + quote(meant),
            Fix.replace(reference.span(), meant));
      } else if (TypeCheck.mayReadState(value)) {
        known = Stream.concat(known.stream(), Glossary.BUILTINS.keySet().stream()).toList();
        fault = "there is no value or param named " + quote(name);
        advice =
            "a status is off, idle or busy, and the state is read as broken, working, sparesLeft or SERVER.status";
      }
    }
    return Problem.misspelt(Code.UNKNOWN_NAME, reference.span(), fault, name, known, advice);
  }

  private List<String> visible(Reference reference) {
    EObject context = EcoreUtil.isAncestor(model, reference.owner()) ? reference.owner() : model;
    List<String> names = new ArrayList<>();
    new MdpmScopeProvider()
        .getScope(context, reference.feature())
        .getAllElements()
        .forEach(element -> names.add(element.getName().toString()));
    return names;
  }

  /** A sweep over a param is no use of it. */
  public void declarationsAreUsed(List<Reference> references) {
    Set<Named> used = new HashSet<>();
    for (Reference reference : references) {
      if (reference.target() != null && !(reference.owner() instanceof Sweep)) {
        used.add(reference.target());
      }
    }
    for (Named named : Declarations.of(model, Named.class)) {
      String name = named.getName();
      if (used.contains(named)) {
        continue;
      }
      if (named instanceof Param) {
        unused(Code.UNUSED_PARAM, named, "is never used, so its value changes nothing");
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
    String subject = "the " + noun(named.eClass()) + " " + quote(named.getName());
    problems.add(code, Spans.name(named), subject + " " + consequence);
  }

  private static String noun(EClass kind) {
    return kind.equals(MdpmPackage.Literals.SOLVE_TASK)
        ? "task"
        : kind.equals(MdpmPackage.Literals.STATION)
            ? "server"
            : kind.getName().replace("Block", "").toLowerCase(Locale.ROOT);
  }

  private static String withArticle(String noun) {
    return (noun.startsWith("o") ? "an " : "a ") + noun;
  }
}
