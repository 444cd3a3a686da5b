package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Spelling;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.scoping.MdpmScopeProvider;
import org.mdp.dsl.internal.syntax.References.Reference;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.internal.vocabulary.StateAccess;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.TimeUnit;

/** Explains a reference to a name that is not declared, and suggests what was meant. */
public final class UnknownNames {
  private final Model model;

  public UnknownNames(Model model) {
    this.model = model;
  }

  public Problem explain(Reference reference) {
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
    for (ServerOrClass station : Declarations.of(model, ServerOrClass.class)) {
      if (name.equals(station.getName())) {
        String meant = name + "." + Semantics.attributesOf(station).get(0);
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
          case MdpmPackage.SERVER_OR_CLASS -> "server " + name + " { ... }";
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

  String noun(EClass kind) {
    return switch (kind.getClassifierID()) {
      case MdpmPackage.SOLVE_TASK -> "task";
      case MdpmPackage.MACHINES_BLOCK -> "class of machines";
      case MdpmPackage.SERVER_OR_CLASS ->
          model.getMachines().stream().anyMatch(machines -> machines.getName() != null)
              ? "server or class"
              : "server";
      default -> kind.getName().replace("Block", "").toLowerCase(Locale.ROOT);
    };
  }
}
