package org.mdp.dsl.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Model;

/** The words of a whole text, by declaration. */
public final class Words {
  /** The tokens without comments, cut so that a slip in one stretch spares the next. */
  private final List<List<Token>> stretches = new ArrayList<>();

  private final List<Section> sections = new ArrayList<>();
  private final List<Word> all = new ArrayList<>();

  Words(List<Token> tokens, Model model, Lines lines) {
    TreeMap<Integer, Span> parsed = new TreeMap<>();
    Declarations.of(model, Declaration.class).stream()
        .map(Spans::of)
        .forEach(at -> parsed.put(at.offset(), at));
    for (Token token : tokens) {
      if (token.kind() != Token.Kind.COMMENT) {
        if (stretches.isEmpty() || startsStretch(token, parsed, lines)) {
          stretches.add(new ArrayList<>());
        }
        stretches.get(stretches.size() - 1).add(token);
      }
    }
    stretches.forEach(stretch -> sections.addAll(new Skimmer(stretch).sections()));
    sections.forEach(section -> all.addAll(section.words()));
  }

  private static boolean startsStretch(
      Token token, NavigableMap<Integer, Span> parsed, Lines lines) {
    int offset = token.offset();
    Map.Entry<Integer, Span> declaration = parsed.floorEntry(offset);
    if (declaration != null && declaration.getValue().contains(offset)) {
      return declaration.getKey() == offset;
    }
    // An indented 'cost' is most likely a server's.
    return Glossary.DECLARATIONS.containsKey(token.text())
        && lines.isFirstOnLine(offset)
        && (!token.is("cost") || lines.position(offset).getCharacter() == 0);
  }

  public List<Section> sections() {
    return sections;
  }

  public List<Word> all() {
    return all;
  }

  /** The word that an offset is in, or else directly after. */
  public Optional<Word> at(int offset) {
    return all.stream()
        .filter(word -> word.span().offset() <= offset && offset <= word.span().end())
        .reduce((first, second) -> second);
  }

  /** The last declaration that starts before an offset or at it. */
  public Optional<Section> sectionFrom(int offset) {
    return sections.stream()
        .filter(section -> section.span().offset() <= offset)
        .reduce((first, second) -> second);
  }

  public List<Word> declared(Role role) {
    return all.stream().filter(word -> word.declares() && word.role() == role).toList();
  }

  /** As the language links it: to the first declaration of the name. */
  public Optional<Word> declarationOf(Word word) {
    return word.declares()
        ? Optional.of(word)
        : declared(word.role()).stream()
            .filter(other -> other.name().equals(word.name()))
            .findFirst();
  }

  /** A name's declaration and the references to it. A second declaration stands alone. */
  public List<Word> occurrences(Word word) {
    if (!word.role().isName()) {
      return List.of();
    }
    List<Word> alike =
        all.stream()
            .filter(other -> other.role() == word.role() && other.name().equals(word.name()))
            .toList();
    Word first = alike.stream().filter(Word::declares).findFirst().orElse(word);
    return word.declares() && !word.equals(first)
        ? List.of(word)
        : alike.stream().filter(other -> !other.declares() || other.equals(first)).toList();
  }

  /** What may follow the tokens that start before an offset. */
  public List<Expected> expectedAt(int offset) {
    return skimAround(offset, token -> token.offset() < offset).expected();
  }

  /** The words that a block or a call has, were the word that is being typed not there. */
  public Set<String> givenIn(int scope, Span typed) {
    return skimAround(scope + 1, token -> !typed.contains(token.offset())).sections().stream()
        .flatMap(section -> section.words().stream())
        .filter(word -> word.scope() == scope)
        .map(Word::name)
        .collect(Collectors.toSet());
  }

  private Skimmer skimAround(int offset, Predicate<Token> kept) {
    List<Token> stretch =
        stretches.stream()
            .filter(tokens -> tokens.get(0).offset() < offset)
            .reduce((first, second) -> second)
            .orElse(List.of());
    return new Skimmer(stretch.stream().filter(kept).toList());
  }
}
