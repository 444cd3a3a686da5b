package org.mdp.dsl.internal.syntax;

import java.util.Arrays;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.RecognitionException;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.xtext.parser.antlr.internal.InternalMdpmLexer;

/** The generated lexer, reading plain characters and telling {@code 0..8} from {@code 0.8}. */
public final class ModelLexer extends InternalMdpmLexer {
  public ModelLexer(String text) {
    this(text, List.of());
  }

  /** Tokens keep their text as written. The spans to pass over are read as white space. */
  ModelLexer(String text, List<Span> passedOver) {
    super(new PlainStream(text, passedOver));
  }

  /** A text or comment that is not closed is one more token that the grammar has no place for. */
  @Override
  public org.antlr.runtime.Token nextToken() {
    org.antlr.runtime.Token token = super.nextToken();
    if (token.getType() == org.antlr.runtime.Token.INVALID_TOKEN_TYPE) {
      token.setType(RULE_ANY_OTHER);
      token.setChannel(DEFAULT_TOKEN_CHANNEL);
    }
    return token;
  }

  @Override
  public void mTokens() throws RecognitionException {
    if (isDigit(1) || (input.LA(1) == '.' && isDigit(2))) {
      readNumber();
    } else if (input.LA(1) == '.' && input.LA(2) == '.' && input.LA(3) == '.') {
      // 0...8 must not pass for a range that ends at .8.
      match("...");
      state.type = RULE_ANY_OTHER;
    } else {
      super.mTokens();
    }
  }

  private void readNumber() {
    readDigits();
    if (input.LA(1) == '.' && input.LA(2) != '.') {
      input.consume();
      readDigits();
    }
    boolean signed = input.LA(2) == '+' || input.LA(2) == '-';
    if ((input.LA(1) == 'e' || input.LA(1) == 'E') && isDigit(signed ? 3 : 2)) {
      input.consume();
      input.consume();
      readDigits();
    }
    state.type = RULE_NUMBER;
  }

  private void readDigits() {
    while (isDigit(1)) {
      input.consume();
    }
  }

  private boolean isDigit(int ahead) {
    return input.LA(ahead) >= '0' && input.LA(ahead) <= '9';
  }

  private static final class PlainStream extends ANTLRStringStream {
    private final String written;

    PlainStream(String written, List<Span> passedOver) {
      super(Typography.plain(written));
      this.written = written;
      for (Span span : passedOver) {
        Arrays.fill(data, span.offset(), span.end(), ' ');
      }
    }

    @Override
    public String substring(int start, int stop) {
      return written.substring(start, stop + 1);
    }
  }
}
