package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.parser.IParseResult;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;

/** Parses and links a model. It takes any text, and may be called from any thread. */
public final class ModelParser {
  private static final int MOST_SYNTAX_ERRORS = 20;

  private ModelParser() {}

  public static ParsedModel parse(String text) {
    ParsedModel parsed = parseUnlinked(text);
    ModelLinker.link(parsed.model(), parsed.model());
    return parsed;
  }

  /** Parses for a resource, which has a linker of its own. */
  public static ParsedModel parseUnlinked(String text) {
    Optional<Problem> excess = TextLimits.checkSize(text);
    List<Token> tokens = excess.isPresent() ? List.of() : Tokens.scan(text);
    excess = excess.or(() -> TextLimits.check(tokens));
    if (excess.isPresent()) {
      List<Span> all = List.of(new Span(0, text.length()));
      return new ParsedModel(
          GrammarParser.recovering(text, List.of(), all), List.of(excess.get()), all);
    }
    IParseResult whole = GrammarParser.attempt(text).result();
    return whole == null ? recover(text, tokens) : new ParsedModel(whole, List.of(), List.of());
  }

  /** Tries each declaration alone, so that one mistake gives one message and spares the others. */
  private static ParsedModel recover(String text, List<Token> tokens) {
    List<Problem> problems = new ArrayList<>();
    List<Span> malformed = new ArrayList<>();
    List<Span> stray = new ArrayList<>();
    DeclarationText faulty = null;
    for (DeclarationText declaration : DeclarationText.split(text, tokens)) {
      if (faulty != null && continues(faulty, declaration)) {
        List<Span> spans = faulty.startsWithKeyword() ? malformed : stray;
        spans.set(spans.size() - 1, faulty.span().to(declaration.span()));
      } else if (declaration.parses()) {
        faulty = null;
      } else {
        faulty = declaration;
        (faulty.startsWithKeyword() ? malformed : stray).add(faulty.span());
        if (problems.size() < MOST_SYNTAX_ERRORS) {
          problems.add(SyntaxError.in(faulty));
        }
      }
    }
    return new ParsedModel(
        GrammarParser.recovering(text, malformed, stray),
        problems,
        Stream.concat(malformed.stream(), stray.stream()).toList());
  }

  /** Where an opening brace was left out, the block's lines and its end look like declarations. */
  private static boolean continues(DeclarationText faulty, DeclarationText next) {
    Token first = next.tokens().get(0);
    boolean mayBeEntry = first.is("cost") || !next.startsWithKeyword();
    return first.is("}") || (mayBeEntry && next.indentation() > Math.max(0, faulty.indentation()));
  }
}
