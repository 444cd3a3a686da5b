package org.mdp.dsl.ide.internal.text;

import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.Token;

/**
 * A word with its role.
 *
 * @param declares whether it introduces a name, and does not refer to one
 * @param scope the offset of the bracket that opens its block or call; -1 outside them
 */
public record Word(Token token, Role role, boolean declares, int scope) {
  public String name() {
    return Names.canonical(token.text());
  }

  public Span span() {
    return token.span();
  }
}
