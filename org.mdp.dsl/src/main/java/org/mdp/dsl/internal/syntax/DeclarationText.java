package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.vocabulary.Glossary;

/**
 * The tokens of what looks like one declaration, in a text that does not parse.
 *
 * @param text the whole model
 * @param tokens at least one, without comments
 */
record DeclarationText(String text, List<Token> tokens) {
  private static final Set<String> CONTINUING =
      Set.of("and", "or", "observing", "using", "decide", "at", "every", "event", "in", "step");

  /** Cuts where a line starts a declaration, or starts with a word that continues nothing. */
  static List<DeclarationText> split(String text, List<Token> withComments) {
    List<Token> tokens =
        withComments.stream().filter(token -> token.kind() != Token.Kind.COMMENT).toList();
    boolean balanced = tokens.stream().mapToInt(DeclarationText::braceChange).sum() == 0;
    List<DeclarationText> declarations = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 1; i < tokens.size(); i++) {
      Token previous = tokens.get(i - 1);
      Token token = tokens.get(i);
      depth = Math.max(0, depth + braceChange(previous));
      String gap = text.substring(previous.end(), token.offset());
      boolean startsLine = gap.contains("\n") || gap.contains("\r");
      boolean atMargin = gap.endsWith("\n") || gap.endsWith("\r");
      boolean declares = Glossary.DECLARATIONS.containsKey(token.text());
      boolean cut =
          depth == 0
              ? (declares && previous.is("}"))
                  || (startsLine && (declares || startsAfresh(previous, token)))
              : !balanced && declares && (atMargin || (startsLine && !token.is("cost")));
      if (cut) {
        declarations.add(new DeclarationText(text, tokens.subList(start, i)));
        start = i;
        depth = 0;
      }
    }
    declarations.add(new DeclarationText(text, tokens.subList(start, tokens.size())));
    return declarations;
  }

  private static boolean startsAfresh(Token previous, Token token) {
    boolean ended =
        previous.is("}") || (previous.endsValue() && previous.kind() != Token.Kind.KEYWORD);
    boolean continues =
        token.kind() == Token.Kind.SYMBOL ? !token.is("}") : CONTINUING.contains(token.text());
    return ended && !continues;
  }

  static int braceChange(Token token) {
    return token.is("{") ? 1 : token.is("}") ? -1 : 0;
  }

  Span span() {
    return tokens.get(0).span().to(tokens.get(tokens.size() - 1).span());
  }

  boolean startsWithKeyword() {
    return Glossary.DECLARATIONS.containsKey(tokens.get(0).text());
  }

  /** Returns how far it is indented, or -1 where it does not start a line. */
  int indentation() {
    int start = tokens.get(0).offset();
    int margin = start;
    while (margin > 0 && " \t".indexOf(text.charAt(margin - 1)) >= 0) {
      margin--;
    }
    return margin == 0 || "\r\n".indexOf(text.charAt(margin - 1)) >= 0 ? start - margin : -1;
  }

  boolean parses() {
    return couldEndAt(tokens.size());
  }

  /**
   * Returns the position of the first token that cannot stand where it does; their count for the
   * end.
   */
  int fault() {
    int reached = span().offset() + GrammarParser.attempt(upTo(tokens.size())).reached();
    return (int) tokens.stream().filter(token -> token.offset() < reached).count();
  }

  /** Tells whether the grammar would take a token in place of the one at a position. */
  boolean accepts(int position, String token) {
    String probe = upTo(position) + " " + token;
    return GrammarParser.attempt(probe).reached() == probe.length();
  }

  /** Tells whether the tokens before a position are whole declarations. */
  boolean couldEndAt(int position) {
    return GrammarParser.attempt(upTo(position)).result() != null;
  }

  private String upTo(int position) {
    return position == 0 ? "" : text.substring(span().offset(), tokens.get(position - 1).end());
  }
}
