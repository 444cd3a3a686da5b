package org.mdp.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;

/** Refuses a text that would exhaust the parser's heap or stack, before the parser sees it. */
public final class TextLimits {
  private TextLimits() {}

  /** What is pending inside one pair of brackets. */
  private static final class Level {
    int negations;
    int signs;
    int commas;
  }

  public static Problem fileTooLarge() {
    return Problem.of(
        Code.LIMIT_EXCEEDED,
        new Span(0, 0),
        "a model may be at most "
            + Wording.count(ModelLimits.FILE_SIZE)
            + " bytes long; keep observed times in a file of their own, for fit(data = ...)");
  }

  static Optional<Problem> checkSize(String text) {
    return text.length() > ModelLimits.FILE_SIZE ? Optional.of(fileTooLarge()) : Optional.empty();
  }

  static Optional<Problem> check(List<Token> tokens) {
    Optional<Problem> inBrackets = checkBrackets(tokens);
    if (inBrackets.isPresent() || tokens.size() <= ModelLimits.TOKENS) {
      return inBrackets;
    }
    return excess(
        tokens.get(ModelLimits.TOKENS),
        "a model may have at most "
            + Wording.count(ModelLimits.TOKENS)
            + " words, numbers, signs and comments; split it into several models");
  }

  private static Optional<Problem> checkBrackets(List<Token> tokens) {
    Deque<Level> outer = new ArrayDeque<>();
    Level level = new Level();
    int pending = 0;
    boolean afterValue = false;
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.COMMENT) {
        continue;
      }
      pending -= level.negations + level.signs;
      if (token.is("(") || token.is("[")) {
        pending += level.negations + level.signs;
        outer.push(level);
        level = new Level();
      } else if ((token.is(")") || token.is("]")) && !outer.isEmpty()) {
        level = outer.pop();
        pending -= level.negations + level.signs;
      } else {
        count(token, afterValue, level);
      }
      pending += level.negations + level.signs;
      afterValue = token.endsValue();
      if (outer.size() > ModelLimits.NESTING || pending > ModelLimits.NESTING) {
        return excess(
            token,
            "an expression may be nested at most "
                + ModelLimits.NESTING
                + " deep; give its parts names with 'param'");
      } else if (level.commas >= ModelLimits.LIST_LENGTH) {
        return excess(
            token,
            "a list may have at most "
                + Wording.count(ModelLimits.LIST_LENGTH)
                + " entries; a long sweep can be a range, such as 1..20000");
      }
    }
    return Optional.empty();
  }

  /** Counts the operators for which the parser calls itself, until their operand has ended. */
  private static void count(Token token, boolean afterValue, Level level) {
    if (token.is("not")) {
      level.negations++;
    } else if (token.is("^") || (token.is("-") && !afterValue)) {
      level.signs++;
    } else if (afterValue && !token.is(".")) {
      level.signs = 0;
      if (token.isWord() || token.is(",") || token.is("}")) {
        level.negations = 0;
      }
    }
    level.commas = token.is("}") ? 0 : level.commas + (token.is(",") ? 1 : 0);
  }

  private static Optional<Problem> excess(Token token, String message) {
    return Optional.of(Problem.of(Code.LIMIT_EXCEEDED, token.span(), message));
  }
}
