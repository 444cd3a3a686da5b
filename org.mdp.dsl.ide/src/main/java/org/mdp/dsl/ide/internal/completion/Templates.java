package org.mdp.dsl.ide.internal.completion;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.lsp4j.CompletionItemKind;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** The snippets. Their defaults are valid, so a model that is put together from them solves. */
final class Templates {
  private static final List<String> DECLARATIONS =
      List.of(
          "model ${1:MyShop}",
          "param ${1:name} = ${2:1}",
          "machines ${1:8} {\n\tspares ${2:2}\n\tfailure exponential(mean = ${3:10})\n}",
          "server ${1:mechanic} {\n\trepair ${2:exponential(mean = 1)}\n"
              + "\tcost { repairing ${3:100} }\n}",
          "cost { lostProduction ${1:200}  waiting ${2:10} }",
          "observation ${1:board} { ${2:broken} }",
          "policy ${1:current} {\n\t$0\n}",
          "solve ${1:full}",
          "evaluate $0",
          "sweep ${1:name} in ${2:0}..${3:5}");

  private Templates() {}

  static Proposal declaration(String keyword) {
    String snippet =
        DECLARATIONS.stream()
            .filter(each -> each.startsWith(keyword + " "))
            .findFirst()
            .orElse(keyword);
    return new Proposal(
        keyword, CompletionItemKind.Keyword, snippet, describe(Glossary.DECLARATIONS, keyword));
  }

  static Proposal keyword(String word) {
    String phrase = word.equals("decide") ? "decide at every event" : word;
    return Proposal.word(phrase, CompletionItemKind.Keyword, describe(Glossary.KEYWORDS, word));
  }

  static Proposal entry(EntryKind kind) {
    String value = kind.quantity() == null ? "exponential(mean = 1)" : "1";
    return new Proposal(
        kind.word(),
        CompletionItemKind.Property,
        kind.word() + " ${1:" + value + "}",
        kind.documentation());
  }

  static Proposal serverCosts() {
    return new Proposal(
        "cost",
        CompletionItemKind.Keyword,
        "cost { repairing ${1:100} }",
        describe(Glossary.DECLARATIONS, "cost"));
  }

  /** Its first form goes by the distribution's name alone. */
  static Proposal time(Distribution distribution, Distribution.Form form) {
    StringJoiner snippet = new StringJoiner(", ", distribution.word() + "(", ")");
    StringJoiner label = new StringJoiner(", ", distribution.word() + "(", ")");
    int stop = 1;
    for (DistributionArgument argument : form.required()) {
      snippet.add(assignment(argument, stop++));
      label.add(argument.word());
    }
    return new Proposal(
        form.equals(distribution.forms().get(0)) ? distribution.word() : label.toString(),
        CompletionItemKind.Function,
        snippet.toString(),
        distribution.documentation());
  }

  static Proposal argument(DistributionArgument argument) {
    return new Proposal(
        argument.word(),
        CompletionItemKind.Field,
        assignment(argument, 1),
        argument.documentation());
  }

  static Proposal function(String name) {
    return new Proposal(
        name, CompletionItemKind.Function, name + "($1)", describe(Glossary.FUNCTIONS, name));
  }

  static String describe(Map<String, String> glossary, String word) {
    return glossary.getOrDefault(word, "");
  }

  /** Brackets and quotes stay outside the placeholder. */
  private static String assignment(DistributionArgument argument, int stop) {
    String example = argument.example();
    int edge = argument.shape() == DistributionArgument.Shape.NUMBER ? 0 : 1;
    int end = example.length() - edge;
    return (argument.word() + " = " + example.substring(0, edge))
        + ("${" + stop + ":" + example.substring(edge, end) + "}" + example.substring(end));
  }
}
