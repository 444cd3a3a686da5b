package org.mdp.dsl.ide.internal.hover;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    return Optional.ofNullable(meaning(word.role(), term))
        .map(meaning -> Sentences.code(term) + ": " + meaning);
  }

  private static @Nullable String meaning(Role role, String name) {
    return switch (role) {
      case KEYWORD -> Glossary.DECLARATIONS.getOrDefault(name, Glossary.KEYWORDS.get(name));
      case ENTRY -> EntryKind.named(name).map(EntryKind::documentation).orElse(null);
      case FUNCTION ->
          Distribution.named(name)
              .map(Distribution::documentation)
              .orElse(Glossary.FUNCTIONS.get(name));
      case ARGUMENT ->
          DistributionArgument.named(name).map(DistributionArgument::documentation).orElse(null);
      case ATTRIBUTE -> Glossary.ATTRIBUTES.getOrDefault(name, Glossary.CLASS_ATTRIBUTES.get(name));
      case PREDEFINED -> Glossary.PREDEFINED.get(name);
      case MEASURE -> Glossary.MEASURES.get(name);
      case UNIT -> "The unit of all times and rates in this model, and in its results.";
      case BUILTIN -> Glossary.BUILTINS.get(name);
      case METHOD -> Glossary.METHODS.get(name);
      case OBSERVATION, POLICY, TASK -> Glossary.DECLARATIONS.get(name);
      case MODEL, PARAM, SERVER, CLASS -> null;
    };
  }
}
