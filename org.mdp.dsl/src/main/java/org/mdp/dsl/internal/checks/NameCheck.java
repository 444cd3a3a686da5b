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
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Spelling;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.scoping.MdpmScopeProvider;
import org.mdp.dsl.internal.syntax.References.Reference;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.internal.vocabulary.StateAccess;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.Station;
import org.mdp.dsl.model.Sweep;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.TimeUnit;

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
          && !seen.add(List.of(namespace(named), named.getName()))) {
        problems.add(
            Code.DUPLICATE_NAME,
            Spans.name(named),
            ("there is already " + withArticle(noun(namespace(named))))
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

  /** Servers and classes share their names, since either may stand before a dot. */
  private static EClass namespace(Named named) {
    return named instanceof Station ? MdpmPackage.Literals.STATION : named.eClass();
  }

  public Problem unknown(Reference reference) {
    String name = reference.name();
    List<String> known = visible(reference);
    if (reference.owner() instanceof ParamRef value) {
      return unknownValue(value, reference, known);
    }
    EClass kind = reference.feature().getEReferenceType();
    String advice =
        known.isEmpty() || kind.equals(MdpmPackage.Literals.PARAM)
            ? declareIt(kind, name)
            : "the model has " + Wording.allOf(known.stream().map(Wording::quote).toList());
    String fault = "there is no " + noun(kind) + " named " + quote(name);
    return Problem.misspelt(Code.UNKNOWN_NAME, reference.span(), fault, name, known, advice);
  }

  private Problem unknownValue(ParamRef value, Reference reference, List<String> known) {
    String name = reference.name();
    Span span = reference.span();
    Optional<TimeUnit> unit = TimeUnit.named(name);
    StateAccess access = StateAccess.at(value);
    if (value.eContainer() instanceof ValueEntry entry && EntryKind.SWITCH_OFF.is(entry)) {
      String fault = "'switchOff' has no value " + quote(name);
      return Problem.misspelt(
          Code.UNKNOWN_NAME, span, fault, name, known, "use " + Wording.oneOf(known));
    } else if (unit.isPresent()) {
      String line = "time in " + unit.get().plural();
      return Problem.of(
          Code.UNKNOWN_NAME,
          span,
          quote(name)
              + " is a number only in a model that names its unit of time, as with "
              + quote(line),
          Insertions.above(value, line));
    } else if (value.eContainer() instanceof MachinesBlock
        && Spelling.nearest(name, known).isEmpty()) {
      return Problem.of(
          Code.UNKNOWN_NAME,
          span,
          "there is no param named "
              + quote(name)
              + "; declare it, or name a class with its count, as in "
              + quote("machines " + name + "[10]"),
          Fix.replace(span, name + "[10]"));
    } else if (access == StateAccess.NONE) {
      String advice = declareIt(MdpmPackage.Literals.PARAM, name);
      List<String> numbers =
          known.stream()
              .filter(
                  word ->
                      Predefined.STATE.stream().noneMatch(state -> state.getName().equals(word)))
              .toList();
      return Problem.misspelt(
          Code.UNKNOWN_NAME, span, "there is no param named " + quote(name), name, numbers, advice);
    }
    for (Station station : Declarations.of(model, Station.class)) {
      if (name.equals(station.getName())) {
        String meant = name + "." + Glossary.attributesOf(station).get(0);
        return Problem.of(
            Code.UNKNOWN_NAME,
            span,
            quote(name)
                + " is a "
                + noun(station.eClass())
                + "; say what to read of it, such as "
                + quote(meant),
            Fix.replace(span, meant));
      }
    }
    List<String> words =
        Stream.concat(known.stream(), Glossary.BUILTINS.keySet().stream()).toList();
    String fault = "there is no value or param named " + quote(name);
    return Problem.misspelt(Code.UNKNOWN_NAME, span, fault, name, words, access.advice());
  }

  private String declareIt(EClass kind, String name) {
    String declaration =
        switch (kind.getClassifierID()) {
          case MdpmPackage.PARAM -> "param " + name + " = ...";
          case MdpmPackage.MACHINES_BLOCK -> "machines " + name + "[COUNT] { ... }";
          case MdpmPackage.STATION -> "server " + name + " { ... }";
          default -> noun(kind) + " " + name + " { ... }";
        };
    return "declare it with " + quote(declaration);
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
    String subject = "the " + noun(named.eClass()) + " " + quote(named.getName());
    problems.add(code, Spans.name(named), subject + " " + consequence);
  }

  private String noun(EClass kind) {
    return switch (kind.getClassifierID()) {
      case MdpmPackage.SOLVE_TASK -> "task";
      case MdpmPackage.MACHINES_BLOCK -> "class of machines";
      case MdpmPackage.STATION ->
          model.getMachines().stream().anyMatch(machines -> machines.getName() != null)
              ? "server or class"
              : "server";
      default -> kind.getName().replace("Block", "").toLowerCase(Locale.ROOT);
    };
  }

  private static String withArticle(String noun) {
    return (noun.startsWith("o") ? "an " : "a ") + noun;
  }
}
