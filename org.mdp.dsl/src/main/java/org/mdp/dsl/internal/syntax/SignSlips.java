package org.mdp.dsl.internal.syntax;

import static java.util.Map.entry;
import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;

/** Syntax errors that come from the signs of other languages and other ways of writing numbers. */
final class SignSlips {
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          entry("&&", "and"),
          entry("&", "and"),
          entry("||", "or"),
          entry("|", "or"),
          entry("!", "not "),
          entry("**", "^"),
          entry("<>", "!="),
          entry("=>", ">="),
          entry("=<", "<="),
          entry("=", "=="),
          entry("==", "="),
          entry(":=", "="),
          entry(":", "="),
          entry(";", ","),
          entry("#", "//"),
          entry("\u2265", ">="),
          entry("\u2264", "<="),
          entry("\u2260", "!="),
          entry("\u00F7", "/"),
          entry("\u2014", "-"),
          entry("\u2026", ".."));

  private SignSlips() {}

  static Optional<Problem> find(Passage passage, int fault) {
    return unclosed(passage.tokens().get(fault))
        .or(() -> inNumber(passage, fault))
        .or(() -> otherSpelling(passage, fault - 1, fault))
        .or(() -> otherSpelling(passage, fault, fault + 1))
        .or(() -> otherSpelling(passage, fault, fault))
        .or(() -> needless(passage, fault))
        .or(() -> foreign(passage, passage.tokens().get(fault)));
  }

  private static Optional<Problem> unclosed(Token token) {
    String text = token.kind() == Token.Kind.OTHER ? Typography.plain(token.text()) : "";
    if (text.startsWith("/*")) {
      return syntax(new Span(token.offset(), 2), "this comment is never closed; end it with */");
    } else if (text.startsWith("\"") || text.startsWith("'")) {
      return syntax(
          new Span(token.offset(), 1), "this quote is never closed; close it on the same line");
    }
    return Optional.empty();
  }

  private static Optional<Problem> inNumber(Passage passage, int fault) {
    List<Token> tokens = passage.tokens();
    if (fault == 0 || tokens.get(fault - 1).kind() != Token.Kind.NUMBER) {
      return Optional.empty();
    }
    Token number = tokens.get(fault - 1);
    Token token = tokens.get(fault);
    if (fault + 1 < tokens.size() && DecimalComma.joins(number, token, tokens.get(fault + 1))) {
      return Optional.of(
          new DecimalComma(number.span(), number.text(), tokens.get(fault + 1).text()).error());
    } else if (token.text().matches("\\d{3}(\\.\\d*)?") && token.offset() == number.end() + 1) {
      Span span = number.span().to(token.span());
      String joined = number.text() + token.text();
      return syntax(
          span, "a number has no spaces in it; write " + joined, Fix.replace(span, joined));
    } else if (token.is("%")) {
      return syntax(
          token.span(), "there are no percentages; write a fraction, such as 0.25 for 25%");
    }
    return Optional.empty();
  }

  private static Optional<Problem> otherSpelling(Passage passage, int first, int last) {
    if (first < 0 || last >= passage.tokens().size()) {
      return Optional.empty();
    }
    Span span = passage.tokens().get(first).span().to(passage.tokens().get(last).span());
    String written = passage.text().substring(span.offset(), span.end());
    String meant = SPELLINGS.get(written);
    if (meant == null || !passage.accepts(first, meant)) {
      return Optional.empty();
    }
    String message = "write " + quote(meant.strip()) + " here, not " + quote(written);
    return syntax(span, message, Fix.replace(span, meant));
  }

  /** A separator that the language does without, as in "spares = 4" or "waiting 10;". */
  private static Optional<Problem> needless(Passage passage, int fault) {
    List<Token> tokens = passage.tokens();
    Token token = tokens.get(fault);
    boolean separator = token.is("=") || token.is(":") || token.is(",") || token.is(";");
    String next = fault + 1 < tokens.size() ? tokens.get(fault + 1).text() : "solve x using y";
    if (!separator || !passage.accepts(fault, next)) {
      return Optional.empty();
    }
    return syntax(
        token.span(),
        "no " + quote(token.text()) + " is needed here; remove it",
        new Fix("Remove it", token.span(), ""));
  }

  private static Optional<Problem> foreign(Passage passage, Token token) {
    if (token.kind() != Token.Kind.OTHER) {
      return Optional.empty();
    }
    int character = passage.text().codePointAt(token.offset());
    int category = Character.getType(character);
    boolean visible =
        category != Character.CONTROL
            && category != Character.FORMAT
            && category != Character.SURROGATE;
    String code = String.format(Locale.ROOT, "U+%04X", character);
    String shown =
        visible
            ? quote(Character.toString(character)) + (character < 0x80 ? "" : " (" + code + ")")
            : "the invisible character " + code;
    return syntax(
        new Span(token.offset(), Character.charCount(character)),
        shown + " has no meaning in a model; remove it, or put it in a comment after //");
  }

  private static Optional<Problem> syntax(Span span, String message, Fix... fixes) {
    return Optional.of(Problem.of(Code.SYNTAX, span, message, fixes));
  }
}
