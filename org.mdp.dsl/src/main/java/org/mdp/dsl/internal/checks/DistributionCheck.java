package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.DecimalComma;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Distribution.Form;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.TextLiteral;
import org.mdp.solver.input.Expression;

/** A time is a known distribution, with one whole set of its arguments. */
final class DistributionCheck {
  private final Problems problems;
  private final TypeCheck types;

  DistributionCheck(Problems problems, TypeCheck types) {
    this.problems = problems;
    this.types = types;
  }

  void run(EntryKind entry, Expr value) {
    List<String> known = entry.distributions().stream().map(Distribution::word).toList();
    if (!(value instanceof Call call)
        || (Glossary.FUNCTIONS.containsKey(call.getFunction())
            && !call.getFunction().equals("exp"))) {
      notADistribution(entry, value);
      return;
    }
    Distribution distribution = Distribution.named(call.getFunction()).orElse(null);
    if (distribution == null) {
      String fault = "there is no distribution " + quote(call.getFunction());
      String advice =
          "use " + Wording.oneOf(known) + (known.size() > 1 ? "; fit matches any mean and sd" : "");
      problems.add(
          NearNames.distribution(call, entry)
              .orElseGet(
                  () ->
                      Problem.misspelt(
                          Code.UNKNOWN_DISTRIBUTION,
                          Spans.head(call),
                          fault,
                          call.getFunction(),
                          known,
                          advice)));
    } else if (!entry.distributions().contains(distribution)) {
      problems.add(
          Code.UNKNOWN_DISTRIBUTION,
          Spans.head(call),
          "machines fail at a constant rate; write exponential(rate = ...) or exponential(mean = ...)");
    } else if (argumentsAreKnown(call, distribution) && formIsWhole(call, distribution)) {
      new ListLengthCheck(problems).run(call, distribution);
    }
  }

  private void notADistribution(EntryKind entry, Expr value) {
    String text = Spans.text(value);
    boolean number =
        !(value instanceof ListLiteral || value instanceof TextLiteral)
            && Distribution.named(text).isEmpty();
    String amount = number ? text : "1";
    String byMean = "exponential(mean = " + amount + ")";
    List<String> meant =
        entry.distributions().contains(Distribution.CONSTANT)
            ? List.of("constant(" + amount + ")", byMean)
            : List.of("exponential(rate = " + amount + ")", byMean);
    problems.add(
        Code.WRONG_TYPE,
        Spans.of(value),
        quote(entry.word())
            + " takes a distribution, such as "
            + Wording.oneOf(meant.stream().map(Wording::quote).toList()),
        meant.stream().map(time -> Fix.replace(Spans.of(value), time)).toArray(Fix[]::new));
  }

  private boolean argumentsAreKnown(Call call, Distribution distribution) {
    Optional<Problem> textbook = NearNames.textbookArguments(call);
    if (textbook.isPresent()) {
      problems.add(textbook.get());
      return false;
    }
    List<String> known = distribution.arguments().stream().map(DistributionArgument::word).toList();
    List<Argument> arguments = call.getArguments();
    Set<String> given = new HashSet<>();
    boolean fine = true;
    for (int i = 0; i < Math.min(arguments.size(), ModelLimits.DIAGNOSTICS); i++) {
      Argument argument = arguments.get(i);
      String name = Distribution.nameOf(argument);
      Problem problem = null;
      if (name == null) {
        Optional<DecimalComma> comma =
            i == 0 ? Optional.empty() : DecimalComma.between(arguments.get(i - 1), argument);
        problem =
            comma.map(DecimalComma::error).orElseGet(() -> unnamed(call, distribution, argument));
      } else if (!known.contains(name)) {
        problem =
            Problem.misspelt(
                Code.UNKNOWN_ARGUMENT,
                Spans.head(argument),
                distribution.word() + " has no argument " + quote(name),
                NearNames.meant(name, known),
                known,
                "it takes " + forms(distribution));
      } else if (!given.add(name)) {
        problem =
            Problem.of(
                Code.DUPLICATE_ARGUMENT,
                Spans.head(argument),
                quote(name) + " is already given; remove one of them");
      } else {
        fine &= hasShape(distribution.arguments().get(known.indexOf(name)), argument.getValue());
      }
      if (problem != null) {
        problems.add(problem);
        fine = false;
      }
    }
    return fine;
  }

  /** A bare number could be a rate or a mean, and a guess would be silently wrong. */
  private static Problem unnamed(Call call, Distribution distribution, Argument argument) {
    int position = call.getArguments().indexOf(argument);
    Fix[] fixes =
        distribution.forms().stream()
            .filter(form -> position < form.required().size())
            .map(form -> form.required().get(position))
            .filter(kind -> kind.valueIn(call) == null)
            .distinct()
            .map(
                kind ->
                    new Fix(
                        "Name it '" + kind.word() + "'",
                        Spans.of(argument).before(),
                        kind.word() + " = "))
            .toArray(Fix[]::new);
    return Problem.of(
        Code.UNKNOWN_ARGUMENT,
        Spans.of(argument),
        "this argument needs a name, as in " + distribution.example(distribution.forms().get(0)),
        fixes);
  }

  private boolean hasShape(DistributionArgument kind, Expr value) {
    Span span = Spans.of(value);
    String name = quote(kind.word());
    DistributionArgument.Shape shape = kind.shape();
    if (shape == DistributionArgument.Shape.LIST) {
      if (value instanceof ListLiteral list) {
        types.numbers(list);
        return true;
      }
      problems.add(
          Code.WRONG_TYPE,
          span,
          name + " takes a list in square brackets, such as " + kind.example(),
          Fix.replace(span, "[" + Spans.text(value) + "]"));
      return false;
    } else if (shape == DistributionArgument.Shape.NUMBER) {
      types.expect(value, Expression.Type.NUMBER);
    } else if (shape == DistributionArgument.Shape.TEXTS && value instanceof ListLiteral list) {
      list.getItems().stream()
          .limit(ModelLimits.DIAGNOSTICS)
          .forEach(item -> expectText(kind, item));
    } else if (shape != DistributionArgument.Shape.TEXT_OR_NUMBER
        || !(value instanceof NumberLiteral)) {
      expectText(kind, value);
    }
    return true;
  }

  private void expectText(DistributionArgument kind, Expr value) {
    if (!(value instanceof TextLiteral)) {
      problems.add(
          Code.WRONG_TYPE,
          Spans.of(value),
          quote(kind.word()) + " takes text in quotes, such as " + kind.example(),
          Fix.replace(Spans.of(value), "\"" + Spans.text(value) + "\""));
    }
  }

  private boolean formIsWhole(Call call, Distribution distribution) {
    List<Form> forms = distribution.forms();
    for (Argument argument : call.getArguments()) {
      forms =
          forms.stream()
              .filter(
                  form ->
                      form.arguments().stream()
                          .anyMatch(kind -> kind.word().equals(Distribution.nameOf(argument))))
              .toList();
      if (forms.isEmpty()) {
        problems.add(
            Code.CONFLICTING_ARGUMENTS,
            Spans.head(argument),
            (quote(argument.getName()) + " does not go with the arguments before it; ")
                + (distribution.word() + " takes " + forms(distribution)));
        return false;
      }
    }
    List<List<DistributionArgument>> lacking =
        forms.stream()
            .map(
                form ->
                    form.required().stream().filter(kind -> kind.valueIn(call) == null).toList())
            .toList();
    if (lacking.contains(List.of())) {
      return true;
    }
    Span close = new Span(Spans.of(call).end() - 1, 0);
    String comma = call.getArguments().isEmpty() ? "" : ", ";
    problems.add(
        Code.MISSING_ARGUMENT,
        Spans.head(call),
        distribution.word()
            + " needs "
            + lacking.stream().map(DistributionCheck::words).collect(Collectors.joining(", or ")),
        lacking.stream()
            .map(kinds -> new Fix("Add " + words(kinds), close, comma + examples(kinds)))
            .toArray(Fix[]::new));
    return false;
  }

  private static String forms(Distribution distribution) {
    return distribution.forms().stream()
        .map(form -> words(form.arguments()))
        .collect(Collectors.joining(", or "));
  }

  private static String words(List<DistributionArgument> kinds) {
    return Wording.allOf(kinds.stream().map(kind -> quote(kind.word())).toList());
  }

  private static String examples(List<DistributionArgument> kinds) {
    return kinds.stream()
        .map(kind -> kind.word() + " = " + kind.example())
        .collect(Collectors.joining(", "));
  }
}
