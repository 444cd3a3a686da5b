package org.mdp.dsl.internal.syntax;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.vocabulary.Glossary;

/**
 * Says what is wrong in a declaration that does not parse: a known mistake, or else what was
 * expected.
 */
final class SyntaxError {
  private static final List<String> PUNCTUATION = List.of("=", "{", ",", ")", "]", "}");
  private static final Map<String, String> CLOSERS = Map.of("{", "}", "(", ")", "[", "]");

  private final DeclarationText declaration;
  private final List<Token> tokens;
  private final int fault;
  private final @Nullable Token open;

  private SyntaxError(DeclarationText declaration) {
    this.declaration = declaration;
    this.tokens = declaration.tokens();
    this.fault = declaration.fault();
    this.open = openBracket(tokens.subList(0, fault));
  }

  static Problem in(DeclarationText declaration) {
    SyntaxError error = new SyntaxError(declaration);
    if (error.fault == error.tokens.size()) {
      return error.atEnd();
    }
    return UnitMistakes.find(declaration, error.fault)
        .or(() -> SignMistakes.find(declaration, error.fault))
        .or(() -> WordMistakes.find(declaration, error.fault))
        .orElseGet(error::atToken);
  }

  private Problem atEnd() {
    Token last = tokens.get(fault - 1);
    String closer = open == null ? null : CLOSERS.get(open.text());
    if (open == null || closer == null || !declaration.accepts(fault, closer)) {
      return Problem.of(
          Code.SYNTAX, last.span(), "expected " + expected() + " after " + quote(last.text()));
    }
    String gap = "";
    if (open.is("{")) {
      boolean opened = declaration.text().substring(open.end(), last.end()).lines().count() > 1;
      gap = opened ? Spans.lineBreak(declaration.text()) : " ";
    }
    return Problem.of(
        Code.SYNTAX,
        open.span(),
        "this " + quote(open.text()) + " is never closed; add " + quote(closer),
        new Fix("Add " + quote(closer), last.span().after(), gap + closer));
  }

  private Problem atToken() {
    Token token = tokens.get(fault);
    if (open == null && CLOSERS.containsValue(token.text()) && declaration.couldEndAt(fault)) {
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
    if (declaration.accepts(fault, "1")) {
      options.add("a value");
    } else if (declaration.accepts(fault, "x")) {
      boolean inBlock = declaration.accepts(fault, "}");
      options.add(
          !inBlock ? "a name" : tokens.get(0).is("policy") ? "a server's rule" : "an entry");
    } else {
      for (String keyword : Glossary.KEYWORDS.keySet()) {
        if (!Names.RESERVED.contains(keyword) && declaration.accepts(fault, keyword)) {
          options.add(quote(keyword));
        }
      }
      if (declaration.accepts(fault, "*")) {
        options.add("an operator");
      } else if (declaration.accepts(fault, ">=")) {
        options.addAll(List.of(quote(">="), quote("<=")));
      } else if (declaration.accepts(fault, "'x'")) {
        options.add("a text in quotes");
      } else if (declaration.accepts(fault, "when") && !declaration.accepts(fault, "}")) {
        options.add(quote("when"));
      }
    }
    PUNCTUATION.stream()
        .filter(sign -> declaration.accepts(fault, sign))
        .forEach(sign -> options.add(quote(sign)));
    if (open == null && declaration.couldEndAt(fault)) {
      options.add(fault == 0 ? "a declaration" : "the next declaration");
    }
    return Wording.oneOf(options);
  }

  private static @Nullable Token openBracket(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (CLOSERS.containsKey(token.text())) {
        open.push(token);
      } else if (CLOSERS.containsValue(token.text())) {
        open.poll();
      }
    }
    return open.peek();
  }
}
