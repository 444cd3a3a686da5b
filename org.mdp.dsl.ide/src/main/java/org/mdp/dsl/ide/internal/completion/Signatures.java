package org.mdp.dsl.ide.internal.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.solver.input.Operator;

/** The arguments of the distribution or function that is being written. */
public final class Signatures {
  private Signatures() {}

  /** Returns null outside a call. */
  public static @Nullable SignatureHelp at(Source source, Position position) {
    int cursor = source.lines().offset(position);
    String text = source.readable().text();
    // What follows the cursor could make the parser give up the call before it gets there.
    ParsedModel typed = ModelParser.parse(text.substring(0, Math.min(cursor, text.length())));
    String written = null;
    for (EObject part = Nodes.objectBefore(typed, cursor).orElse(null);
        part != null;
        part = part.eContainer()) {
      if (part instanceof Argument argument) {
        written = Distribution.nameOf(argument);
      } else if (part instanceof Call call && count("(", call) > count(")", call)) {
        return help(call, written, source);
      }
    }
    return null;
  }

  private static @Nullable SignatureHelp help(Call open, @Nullable String written, Source source) {
    Call whole =
        Nodes.objectBefore(source.readable(), Spans.head(open).end())
            .map(it -> it instanceof Call call ? call : null)
            .orElse(open);
    return Distribution.named(open.getFunction())
        .map(kind -> time(kind, whole, written))
        .or(() -> Semantics.operator(open.getFunction()).map(it -> function(it, count(",", open))))
        .orElse(null);
  }

  private static int count(String sign, Call call) {
    return (int) Nodes.offsetsOf(sign, call).count();
  }

  /** Returns the forms that take all the arguments of a call, or every form if none does. */
  static List<Distribution.Form> formsFor(Distribution kind, Call call) {
    List<DistributionArgument> given =
        kind.arguments().stream().filter(argument -> argument.valueIn(call) != null).toList();
    List<Distribution.Form> fitting =
        kind.forms().stream().filter(form -> form.arguments().containsAll(given)).toList();
    return fitting.isEmpty() ? kind.forms() : fitting;
  }

  /** Returns the names of a call's arguments, without the placeholder for the word being typed. */
  static List<String> given(Call call) {
    return call.getArguments().stream()
        .filter(
            argument ->
                argument.getName() != null
                    || !Spans.text(argument).equals(ContextFactory.PLACEHOLDER))
        .map(Distribution::nameOf)
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<String> words(Distribution.Form form) {
    return form.arguments().stream().map(DistributionArgument::word).toList();
  }

  private static SignatureHelp time(Distribution kind, Call call, @Nullable String written) {
    List<SignatureInformation> signatures = new ArrayList<>();
    for (Distribution.Form form : kind.forms()) {
      List<ParameterInformation> parameters = new ArrayList<>();
      for (DistributionArgument argument : form.arguments()) {
        String note = form.optional().contains(argument) ? " It may be left out." : "";
        parameters.add(new ParameterInformation(argument.word(), argument.documentation() + note));
      }
      SignatureInformation signature = signature(kind.word(), words(form), kind.documentation());
      signature.setParameters(parameters);
      signature.setActiveParameter(active(words(form), written, call));
      signatures.add(signature);
    }
    int chosen = kind.forms().indexOf(formsFor(kind, call).get(0));
    return new SignatureHelp(signatures, chosen, signatures.get(chosen).getActiveParameter());
  }

  /** Arguments go by name: the one being written, or else the first that is still to come. */
  private static int active(List<String> words, @Nullable String written, Call call) {
    List<String> given = given(call);
    return IntStream.range(0, words.size())
        .filter(
            at -> written == null ? !given.contains(words.get(at)) : written.equals(words.get(at)))
        .findFirst()
        .orElse(words.size());
  }

  private static SignatureHelp function(Operator operator, int position) {
    List<String> names = operator.isUnary() ? List.of("number") : List.of("first", "second", "...");
    SignatureInformation signature =
        signature(operator.symbol(), names, Glossary.FUNCTIONS.getOrDefault(operator.symbol(), ""));
    signature.setParameters(names.stream().map(ParameterInformation::new).toList());
    return new SignatureHelp(List.of(signature), 0, Math.min(position, names.size() - 1));
  }

  private static SignatureInformation signature(
      String name, List<String> arguments, String meaning) {
    SignatureInformation signature =
        new SignatureInformation(name + "(" + String.join(", ", arguments) + ")");
    signature.setDocumentation(meaning);
    return signature;
  }
}
