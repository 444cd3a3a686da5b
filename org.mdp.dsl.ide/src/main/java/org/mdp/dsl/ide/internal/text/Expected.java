package org.mdp.dsl.ide.internal.text;

import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Place;

/** One thing that may follow where a text breaks off. A scope is that of {@link Word}. */
public sealed interface Expected {
  /** The keyword of any declaration. */
  record NewDeclaration() implements Expected {}

  /** This keyword. */
  record Keyword(String word) implements Expected {}

  /** A word that is declared elsewhere, or a method. */
  record Reference(Role role) implements Expected {}

  /** A rule of a policy. */
  record NewRule() implements Expected {}

  /** An entry of a block. */
  record NewEntry(Place place, int scope) implements Expected {}

  /** One of an entry's distributions. */
  record NewTime(EntryKind entry) implements Expected {}

  /** The name of an argument. */
  record NewArgument(Distribution distribution, int scope) implements Expected {}

  /** An operand: one on params alone, or one that may read the shop's state. */
  record Operand(boolean readsState) implements Expected {}

  /** The other side of a comparison with a server's status. */
  record StatusValue() implements Expected {}

  /** What a server shows. */
  record AttributeOf(String server) implements Expected {}

  /**
   * More of the innermost call that is still open.
   *
   * @param position of the argument that is being written, from 0
   * @param argument its name, if it has one yet
   */
  record RestOfCall(String function, int scope, int position, @Nullable String argument)
      implements Expected {}
}
