package org.mdp.dsl.ide.internal.hover;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.mdp.dsl.ide.internal.text.Role;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** What the language's tables say of a word. */
final class Meanings {
  private Meanings() {}

  /** A name of the user's is explained by the keyword that declares it. */
  static Optional<String> of(Word word) {
    String term =
        switch (word.role()) {
          case OBSERVATION, POLICY -> word.role().noun();
          case TASK -> "solve";
          default -> word.name();
        };
    return meaning(word.role(), term).map(meaning -> Sentences.code(term) + ": " + meaning);
  }

  private static Optional<String> meaning(Role role, String name) {
    return switch (role) {
      case KEYWORD -> in(Glossary.DECLARATIONS, name).or(() -> in(Glossary.KEYWORDS, name));
      case ENTRY -> EntryKind.named(name).map(EntryKind::documentation);
      case FUNCTION ->
          Distribution.named(name)
              .map(Distribution::documentation)
              .or(() -> in(Glossary.FUNCTIONS, name));
      case ARGUMENT ->
          Arrays.stream(DistributionArgument.values())
              .filter(argument -> argument.word().equals(name))
              .map(DistributionArgument::documentation)
              .findFirst();
      case ATTRIBUTE -> in(Glossary.ATTRIBUTES, name);
      case BUILTIN -> in(Glossary.BUILTINS, name);
      case METHOD -> in(Glossary.METHODS, name);
      case OBSERVATION, POLICY, TASK -> in(Glossary.DECLARATIONS, name);
      case MODEL, PARAM, SERVER -> Optional.empty();
    };
  }

  private static Optional<String> in(Map<String, String> glossary, String word) {
    return Optional.ofNullable(glossary.get(word));
  }
}
