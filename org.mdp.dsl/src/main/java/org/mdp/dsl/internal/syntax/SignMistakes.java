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
final class SignMistakes {
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          entry("&&", "and"),
          entry("&", "and"),
          entry("||", "or"),
          entry("|", "or"),
          entry("!", "not "),
          entry("**", "^"),
          entry("<>", "!="),
          entry(">", ">="),
          entry("<", "<="),
          entry("=>", ">="),
          entry("=<", "<="),
          entry("=", "=="),
          entry("==", "="),
          entry(":=", "="),
          entry(":", "="),
          entry(";", ","),
          entry("#", "//"),
          entry("...", ".."),
          entry("to", ".."),
          entry("\u2265", ">="),
          entry("\u2264", "<="),
          entry("\u2260", "!="),
          entry("\u00F7", "/"),
          entry("\u2014", "-"),
          entry("\u2026", ".."));

  private SignMistakes() {}

  static Optional<Problem> find(DeclarationText declaration, int fault) {
    return unclosed(declaration.tokens().get(fault))
        .or(() -> inNumber(declaration, fault))
        .or(() -> joinedToNumber(declaration.tokens(), fault))
        .or(() -> hyphenated(declaration.tokens(), fault))
        .or(() -> otherSpelling(declaration, fault - 1, fault))
        .or(() -> otherSpelling(declaration, fault, fault + 1))
        .or(() -> otherSpelling(declaration, fault, fault))
        .or(() -> needless(declaration, fault))
        .or(() -> foreign(declaration, declaration.tokens().get(fault)));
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

  private static Optional<Problem> inNumber(DeclarationText declaration, int fault) {
    List<Token> tokens = declaration.tokens();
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

  /** In "repairing 100h activation 10" the unit passes for an entry, so the fault comes later. */
  private static Optional<Problem> joinedToNumber(List<Token> tokens, int fault) {
    for (int i = Math.max(1, fault - 2); i <= fault + 1 && i < tokens.size(); i++) {
      Token number = tokens.get(i - 1);
      Token word = tokens.get(i);
      if (number.kind() == Token.Kind.NUMBER && word.isWord() && number.end() == word.offset()) {
        return syntax(
            number.span().to(word.span()),
            quote(number.text() + word.text())
                + " is neither a number nor a name; a number has no unit but as a product, such as 2 * hours,"
                + " and a name starts with a letter");
      }
    }
    return Optional.empty();
  }

  private static Optional<Problem> hyphenated(List<Token> tokens, int fault) {
    if (fault != 2 || tokens.size() < 4 || !tokens.get(1).isWord() || !tokens.get(2).is("-")) {
      return Optional.empty();
    }
    String joined = tokens.get(1).text() + "_" + tokens.get(3).text();
    Span span = tokens.get(1).span().to(tokens.get(3).span());
    return span.length() == joined.length() && Names.isValid(joined)
        ? syntax(
            span,
            "a name has only letters, digits and '_'; write " + quote(joined),
            Fix.replace(span, joined))
        : Optional.empty();
  }

  private static Optional<Problem> otherSpelling(DeclarationText declaration, int first, int last) {
    if (first < 0 || last >= declaration.tokens().size()) {
      return Optional.empty();
    }
    Span span = declaration.tokens().get(first).span().to(declaration.tokens().get(last).span());
    String written = declaration.text().substring(span.offset(), span.end());
    String meant = SPELLINGS.get(written);
    if (meant == null || !declaration.accepts(first, meant)) {
      return Optional.empty();
    }
    String message = "write " + quote(meant.strip()) + " here, not " + quote(written);
    return syntax(span, message, Fix.replace(span, meant));
  }

  /** Finds a separator that the language does without, as in "spares = 4" or "waiting 10;". */
  private static Optional<Problem> needless(DeclarationText declaration, int fault) {
    List<Token> tokens = declaration.tokens();
    Token token = tokens.get(fault);
    boolean separator = token.is("=") || token.is(":") || token.is(",") || token.is(";");
    boolean last = fault + 1 == tokens.size();
    if (token.is(",") && fault > 2 && tokens.get(fault - 2).is("for")) {
      return syntax(
          token.span(),
          "'for' takes one class; give each class a 'repair' of its own, or leave out 'for' to cover all the others");
    }
    if (!separator
        || !(last
            ? declaration.couldEndAt(fault)
            : declaration.accepts(fault, tokens.get(fault + 1).text()))) {
      return Optional.empty();
    }
    return syntax(
        token.span(),
        "no " + quote(token.text()) + " is needed here; remove it",
        new Fix("Remove it", token.span(), ""));
  }

  private static Optional<Problem> foreign(DeclarationText declaration, Token token) {
    if (token.kind() != Token.Kind.OTHER) {
      return Optional.empty();
    }
    int character = declaration.text().codePointAt(token.offset());
    if (character == 0xFFFD) {
      return syntax(
          token.span(),
          "a character was lost here because the file was read in the wrong encoding; type it again, and save the file as UTF-8");
    }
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
