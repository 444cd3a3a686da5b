package org.mdp.dsl.ide.internal.text;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.model.Named;

/**
 * A word with its role.
 *
 * @param owner the object that it is written in
 * @param named what it declares or refers to; null for a word of the language or an unknown name
 */
public record Word(Token token, Role role, EObject owner, @Nullable Named named) {
  public String name() {
    return Names.canonical(token.text());
  }

  public Span span() {
    return token.span();
  }

  /** Tells whether it introduces a name, and does not refer to one. */
  public boolean declares() {
    return owner.equals(named);
  }
}
