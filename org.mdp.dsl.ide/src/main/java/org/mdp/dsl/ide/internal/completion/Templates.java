package org.mdp.dsl.ide.internal.completion;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.TimeDeclaration;

/**
 * The proposals that the vocabulary gives. A template is in the protocol's syntax for snippets. Its
 * defaults are valid, so a model that is put together from templates solves.
 */
final class Templates {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$\\d");

  /**
   * The templates are listed by label. Their times and costs lose their units in a model that has
   * none.
   */
  private static final Map<String, String> DECLARATIONS =
      ImmutableMap.<String, String>builder()
          .put("model", "model ${1:MyShop}")
          .put("model with units", "model ${1:MyShop}\n\ntime in ${2:hours}\nmoney in \"${3:EUR}\"")
          .put("param", "param ${1:name} = ${2:1}")
          .put("time", "time in ${1:hours}")
          .put("money", "money in \"${1:EUR}\"")
          .put(
              "machines",
              "machines ${1:8} {\n\tspares ${2:2}\n\tfailure exponential(mean = ${3:200} * hours)\n}")
          .put(
              "machines of a class",
              "machines ${1:presses}[${2:4}] {\n\tspares ${3:1}\n\tfailure exponential(mean = ${4:200} * hours)\n"
                  + "\tcost { lostProduction ${5:300} / hour }\n}")
          .put(
              "server",
              "server ${1:mechanic} {\n\trepair ${2:lognormal(mean = 4 * hours, sd = 3 * hours)}\n"
                  + "\tswitchOff afterRepair\n\tcost { active ${3:45} / hour }\n}")
          .put(
              "server on the payroll",
              "server ${1:crew}[${2:2}] {\n\trepair ${3:lognormal(mean = 4 * hours, sd = 3 * hours)}\n"
                  + "\tswitchOff never\n\tcost { active ${4:45} / hour }\n}")
          .put(
              "server on call",
              """
              server ${1:contractor} {
              \trepair ${2:erlang(phases = 2, mean = 3 * hours)}
              \tsetup ${3:erlang(phases = 2, mean = 2 * hours)}
              \tswitchOff afterRepair
              \tcost { active ${4:120} / hour  activation ${5:250} }
              }\
              """)
          .put(
              "cost", "cost { lostProduction ${1:200} / hour  extra ${2:0.5} / hour * sparesLeft }")
          .put("down", "down when ${1:working == 0}")
          .put("horizon", "horizon ${1:720} * hours")
          .put("require", "require ${1:downShare} <= ${2:0.01}")
          .put("observation", "observation ${1:board} { ${2:broken} }")
          .put("policy", "policy ${1:current} {\n\t$0\n}")
          .put("solve", "solve ${1:full}")
          .put("evaluate", "evaluate $0")
          .put("sweep", "sweep ${1:name} in ${2:0}..${3:5}")
          .buildOrThrow();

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

  /** Makes a proposal that inserts its label as it stands. */
  static ContentAssistEntry word(
      String label, CompletionItemKind kind, @Nullable String documentation) {
    return of(label, kind, label, documentation);
  }

  static boolean isTemplate(ContentAssistEntry entry) {
    return !entry.getProposal().equals(entry.getLabel());
  }

  /** Replaces each placeholder by its default. */
  static String plainText(String template) {
    return PLACEHOLDER.matcher(template).replaceAll("$1").replace("\t", "    ");
  }

  /** Returns the templates that start with a keyword. The first has that keyword as its label. */
  static Stream<ContentAssistEntry> declarations(String keyword, CursorContext cursor) {
    return DECLARATIONS.entrySet().stream()
        .filter(each -> each.getValue().startsWith(keyword + " "))
        .map(
            each ->
                of(
                    each.getKey(),
                    CompletionItemKind.Keyword,
                    inUnits(each.getValue(), cursor),
                    Glossary.DECLARATIONS.get(keyword)));
  }

  static ContentAssistEntry entry(EntryKind kind, CursorContext cursor) {
    String value =
        switch (kind) {
          case FAILURE -> "${1:exponential(mean = 200 * hours)}";
          case SPARE_FAILURE -> "${1:exponential(mean = 10000 * hours)}";
          case REPAIR -> "${1:lognormal(mean = 4 * hours, sd = 3 * hours)}";
          case SETUP -> "${1:erlang(phases = 2, mean = 2 * hours)}";
          case SWITCH_OFF -> "${1:afterRepair}";
          case EXTRA -> "${1:1000} / hour when ${2:down}";
          default -> "${1:1}";
        };
    // Only one repair time can be for all the other classes.
    String machines =
        kind.takesClass() && kind.valueIn(cursor.block()) != null
            ? cursor
                .classesWithoutTime()
                .findFirst()
                .map(it -> " for ${2:" + it.getName() + "}")
                .orElse("")
            : "";
    return of(
        kind.word(),
        CompletionItemKind.Property,
        inUnits(kind.word() + " " + value + machines, cursor),
        kind.documentation());
  }

  static ContentAssistEntry costs(ServerOrClass owner, CursorContext cursor) {
    String entry = owner instanceof ServerBlock ? "active ${1:45}" : "lostProduction ${1:300}";
    return of(
        "cost",
        CompletionItemKind.Keyword,
        inUnits("cost { " + entry + " / hour }", cursor),
        Glossary.DECLARATIONS.get("cost"));
  }

  /** Takes the units out of a template where the model has none, or has a param named like one. */
  private static String inUnits(String template, CursorContext cursor) {
    boolean hasUnits =
        cursor.declares(TimeDeclaration.class)
            && cursor.model().getParams().stream()
                .noneMatch(it -> "hour".equals(it.getName()) || "hours".equals(it.getName()));
    return hasUnits ? template : template.replace(" * hours", "").replace(" / hour", "");
  }

  /**
   * Makes the template of a distribution's form. The first form is labelled with the name alone.
   */
  static ContentAssistEntry time(Distribution distribution, Distribution.Form form) {
    StringJoiner template = new StringJoiner(", ", distribution.word() + "(", ")");
    StringJoiner label = new StringJoiner(", ", distribution.word() + "(", ")");
    int stop = 1;
    for (DistributionArgument argument : form.required()) {
      String assignment = assignment(argument, stop++);
      template.add(
          distribution == Distribution.CONSTANT ? assignment.split(" = ", 2)[1] : assignment);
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
