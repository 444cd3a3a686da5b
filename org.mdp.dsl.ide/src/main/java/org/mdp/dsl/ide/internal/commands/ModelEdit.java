package org.mdp.dsl.ide.internal.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.SolveTask;
import org.mdp.dsl.model.Sweep;

/**
 * What a click in a page does to the model. The client makes the edits.
 *
 * @param range what to show once they are made
 */
record ModelEdit(List<TextEdit> edits, Range range) {
  /** A value takes the place of its param's sweep, as it did in the answer that it comes from. */
  static ModelEdit writingValues(Source source, Map<String, String> values) {
    if (values.isEmpty()) {
      throw Refusal.invalid("This command needs some 'values'.");
    }
    Model model = source.parsed().model();
    List<Fix> fixes = new ArrayList<>();
    values.forEach(
        (name, text) -> {
          Param param =
              Declarations.of(model, Param.class).stream()
                  .filter(each -> each.getName().equals(Names.canonical(name)))
                  .findFirst()
                  .orElseThrow(
                      () -> Refusal.failed("The model has no param " + Wording.quote(name) + "."));
          Param given =
              only(Param.class, "param p = " + text)
                  .orElseThrow(
                      () -> Refusal.failed(Wording.quote(text) + " is not an expression."));
          fixes.add(Fix.replace(Spans.of(param.getValue()), Spans.text(given.getValue())));
          Declarations.of(model, Sweep.class).stream()
              .filter(sweep -> param.equals(sweep.getParam()))
              .forEach(sweep -> fixes.add(commentedOut(source, Spans.of(sweep))));
        });
    fixes.sort(Comparator.comparingInt(fix -> fix.span().offset()));
    Fix first = fixes.get(0);
    return of(source, fixes, new Span(first.span().offset(), first.replacement().length()));
  }

  private static Fix commentedOut(Source source, Span span) {
    String lineBreak = Spans.lineBreak(source.text());
    Lines lines = source.lines();
    String rest = source.text().substring(span.end(), lines.end(lines.line(span.end()))).strip();
    boolean endsLine = rest.isEmpty() || rest.startsWith("//");
    String comment = "// " + source.text(span).replaceAll("\\R", "$0// ");
    return Fix.replace(span, comment + (endsLine ? "" : lineBreak));
  }

  /** Adds the block at the end, under a name that is free, with a task that evaluates it. */
  static ModelEdit insertingPolicy(Source source, String block) {
    PolicyBlock policy =
        only(PolicyBlock.class, block)
            .orElseThrow(() -> Refusal.invalid("'policy' must be one policy block."));
    Model model = source.parsed().model();
    String name = freeName(policy.getName() + "Rules", model);
    String renamed = Fix.replace(Spans.name(policy), name).applyTo(block).strip();
    // A model without tasks is solved, and would no longer be once it has an evaluation.
    boolean hasTasks =
        Declarations.first(model, SolveTask.class) != null
            || Declarations.first(model, EvaluateTask.class) != null;
    String tasks = (hasTasks ? "" : "solve full\n") + "evaluate " + name;
    String text = source.text();
    String lineBreak = Spans.lineBreak(text);
    String gap = lineBreak.repeat(text.endsWith("\n") || text.endsWith("\r") ? 1 : 2);
    String added = (renamed + "\n\n" + tasks).replaceAll("\\R", lineBreak);
    return of(
        source,
        List.of(Fix.replace(new Span(text.length(), 0), gap + added + lineBreak)),
        new Span(text.length() + gap.length(), added.length()));
  }

  private static String freeName(String wish, Model model) {
    Set<String> taken = new HashSet<>();
    Declarations.of(model, PolicyBlock.class).forEach(policy -> taken.add(policy.getName()));
    Declarations.of(model, SolveTask.class).forEach(task -> taken.add(task.getName()));
    String name = wish;
    for (int copy = 2; taken.contains(name); copy++) {
      name = wish + copy;
    }
    return name;
  }

  /** The declaration is a keyword, such as "cost", or a keyword and a name: "server:mechanic". */
  static ModelEdit locating(Source source, String declaration) {
    String[] words = declaration.split(":", 2);
    for (Declaration each : Declarations.of(source.parsed().model(), Declaration.class)) {
      if (source.text(Spans.head(each)).equals(words[0])) {
        if (words.length == 1) {
          return of(source, List.of(), Spans.head(each));
        } else if (each instanceof Named named && words[1].equals(named.getName())) {
          return of(source, List.of(), Spans.name(named));
        }
      }
    }
    throw Refusal.failed("The model has no " + Wording.quote(String.join(" ", words)) + ".");
  }

  private static <T extends Declaration> Optional<T> only(Class<T> kind, String text) {
    ParsedModel parsed = ModelParser.parse(text);
    return parsed.problems().isEmpty() && parsed.model().getDeclarations().size() == 1
        ? Optional.ofNullable(Declarations.first(parsed.model(), kind))
        : Optional.empty();
  }

  /** The fixes are in the order of the text, and the span is of the text that they leave. */
  private static ModelEdit of(Source source, List<Fix> fixes, Span shown) {
    String after = source.text();
    for (int i = fixes.size() - 1; i >= 0; i--) {
      after = fixes.get(i).applyTo(after);
    }
    return new ModelEdit(
        fixes.stream()
            .map(fix -> new TextEdit(source.range(fix.span()), fix.replacement()))
            .toList(),
        new Lines(after).range(shown));
  }
}
