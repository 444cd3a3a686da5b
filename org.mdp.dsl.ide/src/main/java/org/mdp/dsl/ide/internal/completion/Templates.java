package org.mdp.dsl.ide.internal.completion;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;

/**
 * The proposals that the vocabulary gives. A template is in the protocol's syntax for snippets. Its
 * defaults are valid, so a model that is put together from templates solves.
 */
final class Templates {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$\\d");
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

  static ContentAssistEntry of(
      String label, CompletionItemKind kind, String text, @Nullable String documentation) {
    ContentAssistEntry entry = new ContentAssistEntry();
    entry.setLabel(label);
    entry.setKind(kind.name());
    entry.setProposal(text);
    entry.setDocumentation(documentation);
    return entry;
  }

  /** One that inserts its label as it stands. */
  static ContentAssistEntry word(
      String label, CompletionItemKind kind, @Nullable String documentation) {
    return of(label, kind, label, documentation);
  }

  static boolean isTemplate(ContentAssistEntry entry) {
    return !entry.getProposal().equals(entry.getLabel());
  }

  /** With the default of each placeholder in its place. */
  static String plainText(String template) {
    return PLACEHOLDER.matcher(template).replaceAll("$1").replace("\t", "    ");
  }

  static ContentAssistEntry declaration(String keyword) {
    String template =
        DECLARATIONS.stream()
            .filter(each -> each.startsWith(keyword + " "))
            .findFirst()
            .orElse(keyword);
    return of(keyword, CompletionItemKind.Keyword, template, Glossary.DECLARATIONS.get(keyword));
  }

  static ContentAssistEntry entry(EntryKind kind) {
    String value = kind.quantity() == null ? "exponential(mean = 1)" : "1";
    return of(
        kind.word(),
        CompletionItemKind.Property,
        kind.word() + " ${1:" + value + "}",
        kind.documentation());
  }

  static ContentAssistEntry serverCosts() {
    return of(
        "cost",
        CompletionItemKind.Keyword,
        "cost { repairing ${1:100} }",
        Glossary.DECLARATIONS.get("cost"));
  }

  /** Its first form goes by the distribution's name alone. */
  static ContentAssistEntry time(Distribution distribution, Distribution.Form form) {
    StringJoiner template = new StringJoiner(", ", distribution.word() + "(", ")");
    StringJoiner label = new StringJoiner(", ", distribution.word() + "(", ")");
    int stop = 1;
    for (DistributionArgument argument : form.required()) {
      template.add(assignment(argument, stop++));
      label.add(argument.word());
    }
    return of(
        form.equals(distribution.forms().get(0)) ? distribution.word() : label.toString(),
        CompletionItemKind.Function,
        template.toString(),
        distribution.documentation());
  }

  static ContentAssistEntry argument(DistributionArgument argument) {
    return of(
        argument.word(),
        CompletionItemKind.Field,
        assignment(argument, 1),
        argument.documentation());
  }

  static ContentAssistEntry function(String name) {
    return of(name, CompletionItemKind.Function, name + "($1)", Glossary.FUNCTIONS.get(name));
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
