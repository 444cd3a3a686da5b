package org.mdp.dsl.ide.internal.editing;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.text.Role;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** Renames a param, a server, a class, an observation, a policy, a task or the model. */
public final class Rename {
  private Rename() {}

  /** Returns null where nothing can be renamed. */
  public static @Nullable Range prepare(Source source, Position position) {
    return nameAt(source, position).map(word -> source.range(word.span())).orElse(null);
  }

  public static WorkspaceEdit of(Source source, Position position, String typed) {
    Word word =
        nameAt(source, position)
            .orElseThrow(() -> Refusal.failed("Only a name that the model gives can be renamed."));
    String name = typed.strip();
    checkSpelling(word.role(), name);
    List<Word> occurrences = source.words().occurrences(word);
    for (Word other : source.words().all()) {
      boolean rival = other.named() != null && other.role().sharesNamesWith(word.role());
      if (rival && other.name().equals(Names.canonical(name)) && !occurrences.contains(other)) {
        throw Refusal.failed(
            (other.role() == word.role() ? "Another " : "A ")
                + other.role().noun()
                + " is already named "
                + Wording.quote(name)
                + ".");
      }
    }
    checkMeaning(source, occurrences, name);
    List<TextEdit> edits =
        occurrences.stream().map(each -> new TextEdit(source.range(each.span()), name)).toList();
    return new WorkspaceEdit(Map.of(source.uri(), edits));
  }

  /** Refuses a name that would change what another word means, as a param named 'hours' would. */
  private static void checkMeaning(Source source, List<Word> occurrences, String name) {
    StringBuilder text = new StringBuilder(source.text());
    Lists.reverse(occurrences)
        .forEach(word -> text.replace(word.span().offset(), word.span().end(), name));
    Source renamed = source.with(source.version(), text.toString());
    boolean isDeclared = occurrences.get(0).named() != null;
    if (isDeclared
        && source.parsed().problems().isEmpty()
        && !roles(renamed).equals(roles(source))) {
      throw Refusal.failed(
          Wording.quote(name) + " has another meaning in this model; choose another name.");
    }
  }

  private static List<Role> roles(Source source) {
    return source.words().all().stream().map(Word::role).toList();
  }

  private static Optional<Word> nameAt(Source source, Position position) {
    return source.wordAt(position).filter(word -> word.role().isName());
  }

  private static void checkSpelling(Role role, String name) {
    if (role == Role.PARAM ? Names.isValidForParam(name) : Names.isValid(name)) {
      return;
    }
    throw Refusal.failed(
        Wording.quote(name)
            + (Names.RESERVED.contains(name) || Glossary.BUILTINS.containsKey(name)
                ? " is a word of the language; choose another name."
                : " is not a name: start with a letter, and go on with letters, digits or '_'."));
  }
}
