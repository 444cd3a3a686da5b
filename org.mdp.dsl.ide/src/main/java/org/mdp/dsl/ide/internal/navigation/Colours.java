package org.mdp.dsl.ide.internal.navigation;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Role;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.TimeUnit;

/** The semantic tokens. They cover all that has a colour, since some clients have no lexer. */
public final class Colours {
  private static final List<String> TYPES =
      Stream.concat(
              Stream.of("keyword", "comment", "string", "number", "operator"),
              Arrays.stream(Role.values()).map(role -> role.colour))
          .distinct()
          .toList();
  private static final List<String> MODIFIERS =
      List.of("declaration", "readonly", "defaultLibrary");
  private static final Set<String> PUNCTUATION = Set.of("{", "}", "(", ")", "[", "]", ",", ".");

  private final Lines lines;
  private final List<Integer> data = new ArrayList<>();
  private Position last = new Position(0, 0);

  private Colours(Lines lines) {
    this.lines = lines;
  }

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, MODIFIERS);
  }

  public static SemanticTokens of(Source source) {
    Map<Token, Word> words = Maps.uniqueIndex(source.words().all(), Word::token);
    Colours colours = new Colours(source.lines());
    for (Token token : source.tokens()) {
      Word word = words.get(token);
      String type = word == null ? type(token) : type(word);
      if (type != null) {
        colours.add(token.span(), TYPES.indexOf(type), word == null ? 0 : modifiers(word));
      }
    }
    return new SemanticTokens(colours.data);
  }

  private static @Nullable String type(Token token) {
    return switch (token.kind()) {
      case KEYWORD -> "keyword";
      case NUMBER -> "number";
      case STRING -> "string";
      case COMMENT -> "comment";
      case SYMBOL -> PUNCTUATION.contains(token.text()) ? null : "operator";
      case NAME, OTHER -> null;
    };
  }

  private static String type(Word word) {
    boolean isWord = word.role() == Role.BUILTIN || word.role() == Role.PREDEFINED;
    boolean isNumeric =
        Semantics.builtin(word.name()) instanceof Expression.ShopValue
            || TimeUnit.named(word.name()).isPresent();
    return isWord && !isNumeric ? "enumMember" : word.role().colour;
  }

  private static int modifiers(Word word) {
    Role role = word.role();
    return flag("declaration", word.declares())
        | flag("readonly", role == Role.PARAM)
        | flag(
            "defaultLibrary", Set.of(Role.BUILTIN, Role.PREDEFINED, Role.FUNCTION).contains(role));
  }

  private static int flag(String modifier, boolean holds) {
    return holds ? 1 << MODIFIERS.indexOf(modifier) : 0;
  }

  /** Adds one token for each line of the span. */
  private void add(Span span, int type, int modifiers) {
    for (int line = lines.line(span.offset()); line <= lines.line(span.end()); line++) {
      int start = Math.max(span.offset(), lines.start(line));
      int length = Math.min(span.end(), lines.end(line)) - start;
      if (length > 0) {
        Position here = lines.position(start);
        int down = line - last.getLine();
        int across = here.getCharacter() - (down == 0 ? last.getCharacter() : 0);
        Collections.addAll(data, down, across, length, type, modifiers);
        last = here;
      }
    }
  }
}
