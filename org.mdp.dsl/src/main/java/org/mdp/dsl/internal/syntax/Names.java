package org.mdp.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** What may be a name. */
public final class Names {
  /** These words cannot name anything. */
  public static final Set<String> RESERVED = Set.of("and", "or", "not", "when");

  private Names() {}

  /** Tells whether a server, an observation, a policy, a task or a model may have this name. */
  public static boolean isValid(String name) {
    List<Token> tokens = Tokens.scan(name);
    return tokens.size() == 1
        && tokens.get(0).isWord()
        && tokens.get(0).is(name)
        && !RESERVED.contains(name);
  }

  /** A param cannot take the name of a built-in value either. */
  public static boolean isValidForParam(String name) {
    return isValid(name) && !Glossary.BUILTINS.containsKey(name);
  }

  /** An accent is the same whether it was saved with its letter or after it. */
  public static String canonical(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }
}
