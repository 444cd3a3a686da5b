package org.mdp.dsl.ide.internal.completion;

import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItemKind;

/**
 * Something to type.
 *
 * @param snippet in the protocol's syntax, with numbered placeholders and no escapes
 */
record Proposal(String label, CompletionItemKind kind, String snippet, String documentation) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$\\d");

  /** One that inserts its label as it stands. */
  static Proposal word(String label, CompletionItemKind kind, String documentation) {
    return new Proposal(label, kind, label, documentation);
  }

  boolean isTemplate() {
    return !snippet.equals(label) && PLACEHOLDER.matcher(snippet).find();
  }

  /** With the default of each placeholder in its place. */
  String plainText() {
    return isTemplate()
        ? PLACEHOLDER.matcher(snippet).replaceAll("$1").replace("\t", "    ")
        : snippet;
  }

  /** The word that it starts with, which is what the user's typing is matched with. */
  String keyword() {
    return isTemplate() ? label.split("[ (]", 2)[0] : label;
  }
}
