package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;

/** Parses and links a model. It takes any text, and may be called from any thread. */
public final class ModelParser {
  private static final int MOST_SYNTAX_ERRORS = 20;

  private ModelParser() {}

  public static ParsedModel parse(String text) {
    Optional<Problem> excess = TextLimits.checkSize(text);
    List<Token> tokens = excess.isPresent() ? List.of() : Tokens.scan(text);
    excess = excess.or(() -> TextLimits.check(tokens));
    if (excess.isPresent()) {
      return withoutAnything(text, List.of(excess.get()));
    }
    IParseResult whole = StrictParser.attempt(text, List.of()).result();
    return whole != null ? linked(whole, List.of()) : withoutBrokenDeclarations(text, tokens);
  }

  /** Parses each declaration alone, so that one slip gives one message and spares the others. */
  private static ParsedModel withoutBrokenDeclarations(String text, List<Token> tokens) {
    List<Problem> problems = new ArrayList<>();
    List<Span> broken = new ArrayList<>();
    boolean afterBroken = false;
    for (Passage passage : Passage.split(text, tokens)) {
      boolean parses = passage.parses();
      // A brace that was left out makes the one that should close it look stray.
      boolean echo = afterBroken && passage.tokens().get(0).is("}");
      if (!parses) {
        broken.add(passage.span());
        if (!echo && problems.size() < MOST_SYNTAX_ERRORS) {
          problems.add(SyntaxError.in(passage));
        }
      }
      afterBroken = !parses;
    }
    // Whole declarations, one after another, are a model: so this parses.
    IParseResult rest = Objects.requireNonNull(StrictParser.attempt(text, broken).result());
    return linked(rest, problems);
  }

  private static ParsedModel withoutAnything(String text, List<Problem> problems) {
    List<Span> all = List.of(new Span(0, text.length()));
    return linked(Objects.requireNonNull(StrictParser.attempt(text, all).result()), problems);
  }

  private static ParsedModel linked(IParseResult result, List<Problem> problems) {
    ParsedModel parsed = new ParsedModel(result, problems);
    References.link(parsed.model(), parsed.model());
    return parsed;
  }
}
