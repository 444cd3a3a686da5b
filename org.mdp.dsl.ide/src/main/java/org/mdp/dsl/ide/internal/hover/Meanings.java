package org.mdp.dsl.ide.internal.hover;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** What the language's tables say of a word. */
final class Meanings {
  private Meanings() {}

  static Optional<String> of(Word word) {
    String name = word.name();
    return switch (word.role()) {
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
      case OBSERVATION, POLICY -> in(Glossary.DECLARATIONS, word.role().noun());
      case TASK -> in(Glossary.DECLARATIONS, "solve");
      case MODEL, PARAM, SERVER -> Optional.empty();
    };
  }

  private static Optional<String> in(Map<String, String> glossary, String word) {
    return Optional.ofNullable(glossary.get(word));
  }
}
