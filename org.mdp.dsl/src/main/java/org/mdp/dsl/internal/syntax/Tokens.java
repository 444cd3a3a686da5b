package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.syntax.Token.Kind;
import org.mdp.dsl.internal.xtext.parser.antlr.internal.InternalMdpmLexer;

/** Cuts any text into tokens, whether or not it parses. */
public final class Tokens {
  private Tokens() {}

  /** Returns all tokens but white space, and stops one token past the limit on their number. */
  public static List<Token> scan(String text) {
    ModelLexer lexer = new ModelLexer(text);
    List<Token> tokens = new ArrayList<>();
    while (tokens.size() <= ModelLimits.TOKENS) {
      CommonToken token = (CommonToken) lexer.nextToken();
      if (token.getType() == CommonToken.EOF) {
        break;
      } else if (token.getType() != InternalMdpmLexer.RULE_WS) {
        int start = token.getStartIndex();
        String written = text.substring(start, Math.min(text.length(), token.getStopIndex() + 1));
        Kind kind = kind(token.getType(), written);
        tokens.add(
            new Token(kind, kind == Kind.SYMBOL ? Typography.plain(written) : written, start));
      }
    }
    return tokens;
  }

  private static Kind kind(int type, String written) {
    return switch (type) {
      case InternalMdpmLexer.RULE_ID -> Kind.NAME;
      case InternalMdpmLexer.RULE_NUMBER -> Kind.NUMBER;
      case InternalMdpmLexer.RULE_STRING -> Kind.STRING;
      case InternalMdpmLexer.RULE_ML_COMMENT, InternalMdpmLexer.RULE_SL_COMMENT -> Kind.COMMENT;
      case InternalMdpmLexer.RULE_ANY_OTHER -> Kind.OTHER;
      default -> Character.isLetter(written.charAt(0)) ? Kind.KEYWORD : Kind.SYMBOL;
    };
  }
}
