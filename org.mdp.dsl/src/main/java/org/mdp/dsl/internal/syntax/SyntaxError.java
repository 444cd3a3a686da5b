package org.mdp.dsl.internal.syntax;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Spelling;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** Says what is wrong in a passage that does not parse: a known slip, or else what was expected. */
final class SyntaxError {
  private static final List<String> KEYWORDS =
      List.of(
          "on",
          "when",
          "and",
          "or",
          "observing",
          "using",
          "in",
          "step",
          "decide",
          "at",
          "every",
          "event",
          "cost",
          "not");
  private static final List<String> PUNCTUATION = List.of("=", "{", ",", ")", "]", "}");

  private final Passage passage;
  private final List<Token> tokens;
  private final int fault;

  private SyntaxError(Passage passage) {
    this.passage = passage;
    this.tokens = passage.tokens();
    this.fault = passage.fault();
  }

  static Problem in(Passage passage) {
    SyntaxError error = new SyntaxError(passage);
    return error.fault == error.tokens.size() ? error.atEnd() : error.atToken();
  }

  private Problem atEnd() {
    Token last = tokens.get(fault - 1);
    Token open = openBracket();
    if (open != null && passage.accepts(fault, closer(open))) {
      return Problem.of(
          Code.SYNTAX,
          open.span(),
          "this " + quote(open.text()) + " is never closed; add " + quote(closer(open)),
          new Fix("Add " + quote(closer(open)), last.span().after(), closing(open)));
    }
    return Problem.of(
        Code.SYNTAX, last.span(), "expected " + expected() + " after " + quote(last.text()));
  }

  private Problem atToken() {
    Token token = tokens.get(fault);
    return SignSlips.find(passage, fault)
        .or(() -> reservedName(token))
        .or(() -> strayWord(token))
        .or(() -> misspeltKeyword(fault))
        .or(() -> misspeltKeyword(fault - 1))
        .or(this::entryWithoutValue)
        .orElseGet(() -> unexpected(token));
  }

  private Optional<Problem> reservedName(Token token) {
    boolean afterDeclaring = fault == 1 && token.kind() == Token.Kind.KEYWORD;
    if (!afterDeclaring || !passage.accepts(fault, "x") || passage.accepts(fault, "1")) {
      return Optional.empty();
    }
    String message =
        Names.RESERVED.contains(token.text())
            ? " is a reserved word; choose another name"
            : " is a built-in value, so no param can have that name; choose another";
    return Optional.of(Problem.of(Code.RESERVED_NAME, token.span(), quote(token.text()) + message));
  }

  /** A word where a declaration should start. */
  private Optional<Problem> strayWord(Token token) {
    if (fault > 0 || !token.isWord()) {
      return Optional.empty();
    }
    Optional<EntryKind> entry = EntryKind.named(token.text());
    if (entry.isPresent()) {
      String message = quote(token.text()) + " belongs in " + entry.get().place().description();
      return Optional.of(Problem.of(Code.SYNTAX, token.span(), message));
    } else if (tokens.size() > 1 && tokens.get(1).is("=")) {
      return Optional.of(
          Problem.of(
              Code.SYNTAX,
              token.span(),
              "a value gets its name with 'param': write "
                  + quote("param " + token.text() + " = ..."),
              new Fix("Add 'param'", token.span().before(), "param ")));
    }
    Set<String> keywords = Glossary.DECLARATIONS.keySet();
    String fault = quote(token.text()) + " does not start a declaration";
    // People often write a keyword out, or in the plural: "parameter", "servers".
    String word =
        keywords.stream()
            .filter(keyword -> token.text().startsWith(keyword))
            .map(keyword -> keyword.toUpperCase(Locale.ROOT))
            .findFirst()
            .orElse(token.text());
    return Optional.of(
        Problem.misspelt(
            Code.SYNTAX,
            token.span(),
            fault,
            word,
            keywords,
            "expected " + Wording.oneOf(keywords)));
  }

  /** The word at fault, or the one before it that passed for a name, is nearly a keyword. */
  private Optional<Problem> misspeltKeyword(int position) {
    if (position < 1 || tokens.get(position).kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    Token word = tokens.get(position);
    boolean ifForWhen = word.text().equalsIgnoreCase("if");
    return (ifForWhen ? Optional.of("when") : Spelling.nearest(word.text(), KEYWORDS))
        .filter(keyword -> passage.accepts(position, keyword + next(position)))
        .map(
            keyword ->
                Problem.of(
                    Code.SYNTAX,
                    word.span(),
                    quote(word.text()) + " cannot stand here; did you mean '" + keyword + "'?",
                    Fix.replace(word.span(), keyword)));
  }

  /** Where the word is not itself at fault, the keyword must also make sense of what is. */
  private String next(int position) {
    return position < fault ? " " + tokens.get(fault).text() : "";
  }

  /** In "repairing activation 10" the second entry passed for the first one's value. */
  private Optional<Problem> entryWithoutValue() {
    if (fault < 2 || EntryKind.named(tokens.get(fault - 2).text()).isEmpty()) {
      return Optional.empty();
    }
    Token key = tokens.get(fault - 2);
    Token next = tokens.get(fault - 1);
    return Optional.of(next)
        .filter(word -> word.is("cost") || EntryKind.named(word.text()).isPresent())
        .map(
            word ->
                Problem.of(Code.SYNTAX, key.span(), "expected a value after " + quote(key.text())));
  }

  private Problem unexpected(Token token) {
    Token open = openBracket();
    if (open == null
        && List.of("}", ")", "]").contains(token.text())
        && passage.accepts(fault, "solve x")) {
      return Problem.of(
          Code.SYNTAX,
          token.span(),
          "this " + quote(token.text()) + " closes nothing; remove it",
          new Fix("Remove it", token.span(), ""));
    }
    String after = fault == 0 ? "" : " after " + quote(tokens.get(fault - 1).text());
    return Problem.of(
        Code.SYNTAX,
        token.span(),
        "expected " + expected() + after + ", but found " + quote(token.text()));
  }

  /** Asks the grammar itself, so that this stays true when the grammar grows. */
  private String expected() {
    List<String> options = new ArrayList<>();
    if (passage.accepts(fault, "1")) {
      options.add("a value");
    } else if (passage.accepts(fault, "x")) {
      options.add(expectedName());
    } else {
      for (String keyword : KEYWORDS) {
        boolean operator = keyword.equals("and") || keyword.equals("or") || keyword.equals("cost");
        if (!operator && passage.accepts(fault, keyword)) {
          options.add(quote(keyword));
        }
      }
      if (passage.accepts(fault, "*")) {
        options.add("an operator");
      }
    }
    PUNCTUATION.stream()
        .filter(sign -> passage.accepts(fault, sign))
        .forEach(sign -> options.add(quote(sign)));
    if (openBracket() == null && passage.accepts(fault, "solve x using y")) {
      options.add("the next declaration");
    }
    return Wording.oneOf(options);
  }

  private String expectedName() {
    if (!passage.accepts(fault, "}")) {
      return "a name";
    }
    return passage.accepts(fault, "x on }") && tokens.get(0).is("policy")
        ? "a rule such as 'SERVER on when ...'"
        : "an entry";
  }

  private @Nullable Token openBracket() {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens.subList(0, fault)) {
      if (token.is("{") || token.is("(") || token.is("[")) {
        open.push(token);
      } else if (token.is("}") || token.is(")") || token.is("]")) {
        open.poll();
      }
    }
    return open.peek();
  }

  private static String closer(Token open) {
    return open.is("{") ? "}" : open.is("(") ? ")" : "]";
  }

  private String closing(Token open) {
    String inside = passage.text().substring(open.end(), passage.span().end());
    boolean ownLine = open.is("{") && inside.lines().count() > 1;
    return (ownLine ? Spans.lineBreak(passage.text()) : open.is("{") ? " " : "") + closer(open);
  }
}
