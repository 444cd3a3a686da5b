package org.mdp.dsl.ide.internal.text;

import java.util.Locale;

/** What a word stands for at its place in a model. */
public enum Role {
  KEYWORD,
  MODEL,
  PARAM,
  SERVER,
  OBSERVATION,
  POLICY,
  TASK,
  ENTRY,
  /** A distribution too. */
  FUNCTION,
  ARGUMENT,
  /** What follows a server's name and a dot. */
  ATTRIBUTE,
  BUILTIN,
  METHOD;

  /** Whether the user chooses words of this kind. Each kind has its own names. */
  public boolean isName() {
    return switch (this) {
      case MODEL, PARAM, SERVER, OBSERVATION, POLICY, TASK -> true;
      default -> false;
    };
  }

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
