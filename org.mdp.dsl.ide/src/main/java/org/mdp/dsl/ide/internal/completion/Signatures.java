package org.mdp.dsl.ide.internal.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Expected;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.solver.input.Operator;

/** The arguments of the distribution or function that is being written. */
public final class Signatures {
  private Signatures() {}

  /** Null outside a call. */
  public static @Nullable SignatureHelp at(Source source, Position position) {
    Expected.RestOfCall call = openCall(source, source.lines().offset(position)).orElse(null);
    if (call == null) {
      return null;
    }
    return Distribution.named(call.function())
        .map(kind -> time(kind, call, source.words().givenIn(call.scope(), Span.NONE)))
        .or(() -> Glossary.operator(call.function()).map(operator -> function(operator, call)))
        .orElse(null);
  }

  static Optional<Expected.RestOfCall> openCall(Source source, int offset) {
    return source.words().expectedAt(offset).stream()
        .filter(Expected.RestOfCall.class::isInstance)
        .map(Expected.RestOfCall.class::cast)
        .findFirst();
  }

  /** Those that take all the given arguments; every form if none does. */
  static List<Distribution.Form> formsWith(Distribution distribution, Set<String> given) {
    List<Distribution.Form> fitting =
        distribution.forms().stream().filter(form -> words(form).containsAll(given)).toList();
    return fitting.isEmpty() ? distribution.forms() : fitting;
  }

  private static List<String> words(Distribution.Form form) {
    return form.arguments().stream().map(DistributionArgument::word).toList();
  }

  private static SignatureHelp time(
      Distribution kind, Expected.RestOfCall call, Set<String> given) {
    List<SignatureInformation> signatures = new ArrayList<>();
    for (Distribution.Form form : kind.forms()) {
      List<ParameterInformation> parameters = new ArrayList<>();
      for (DistributionArgument argument : form.arguments()) {
        String note = form.optional().contains(argument) ? " It may be left out." : "";
        parameters.add(new ParameterInformation(argument.word(), argument.documentation() + note));
      }
      SignatureInformation signature = signature(kind.word(), words(form), kind.documentation());
      signature.setParameters(parameters);
      signature.setActiveParameter(active(words(form), call.argument(), given));
      signatures.add(signature);
    }
    int chosen = kind.forms().indexOf(formsWith(kind, given).get(0));
    return new SignatureHelp(signatures, chosen, signatures.get(chosen).getActiveParameter());
  }

  /** Arguments go by name: the one being written, or else the first that is still to come. */
  private static int active(List<String> words, @Nullable String written, Set<String> given) {
    return IntStream.range(0, words.size())
        .filter(
            at -> written == null ? !given.contains(words.get(at)) : written.equals(words.get(at)))
        .findFirst()
        .orElse(words.size());
  }

  private static SignatureHelp function(Operator operator, Expected.RestOfCall call) {
    List<String> names = operator.isUnary() ? List.of("number") : List.of("first", "second", "...");
    SignatureInformation signature =
        signature(call.function(), names, Templates.describe(Glossary.FUNCTIONS, call.function()));
    signature.setParameters(names.stream().map(ParameterInformation::new).toList());
    return new SignatureHelp(List.of(signature), 0, Math.min(call.position(), names.size() - 1));
  }

  private static SignatureInformation signature(
      String name, List<String> arguments, String meaning) {
    SignatureInformation signature =
        new SignatureInformation(name + "(" + String.join(", ", arguments) + ")");
    signature.setDocumentation(meaning);
    return signature;
  }
}
