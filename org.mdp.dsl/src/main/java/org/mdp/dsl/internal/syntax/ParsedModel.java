package org.mdp.dsl.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.solver.input.TimeUnit;

/**
 * A model with its syntax errors. A declaration that has one is marked as malformed, and any of its
 * parts may be missing. In all others, only a reference to an unknown name is null or a proxy.
 */
public final class ParsedModel extends ParseResult {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\d_]+");

  private final List<Problem> problems;
  private final NavigableMap<Integer, Span> unread = new TreeMap<>();
  private final Set<String> unreadWords = new HashSet<>();
  private final boolean lacksAName;

  /**
   * @param unread the stretches of text that have the syntax errors
   */
  ParsedModel(IParseResult result, List<Problem> problems, List<Span> unread) {
    super(result.getRootASTElement(), result.getRootNode(), !problems.isEmpty());
    this.problems = List.copyOf(problems);
    lacksAName = model().getDeclarations().stream().anyMatch(this::nameIsUnreadable);
    for (Span span : unread) {
      this.unread.put(span.offset(), span);
      BETWEEN_WORDS.splitAsStream(span.in(text())).forEach(unreadWords::add);
    }
  }

  /**
   * Tells whether a syntax error may be the cause of a problem: the problem lies in the text that
   * could not be read, or is about something that this text may have been meant to declare.
   */
  public boolean explains(Problem problem) {
    Span span = problem.span();
    Map.Entry<Integer, Span> before = unread.floorEntry(span.offset());
    return switch (problem.code()) {
      case MISSING_MACHINES, MISSING_HORIZON, BAD_OVERRIDE -> !problems.isEmpty();
      default ->
          (before != null && span.offset() <= before.getValue().end())
              || (problem.code() == Code.UNKNOWN_NAME && mayDeclare(span.in(text())));
    };
  }

  private boolean nameIsUnreadable(Declaration declaration) {
    if (!declaration.isMalformed() || !(declaration instanceof Named named)) {
      return false;
    }
    return named.getName() == null
        ? !(named instanceof MachinesBlock)
        : problems.stream().anyMatch(error -> error.span().offset() == Spans.name(named).end());
  }

  private boolean mayDeclare(String name) {
    boolean unit = TimeUnit.named(name).isPresent() && unreadWords.contains("in");
    return lacksAName || unit || unreadWords.contains(name);
  }

  public Model model() {
    return (Model) getRootASTElement();
  }

  public String text() {
    return getRootNode().getText();
  }

  /** Returns the syntax errors, and the limits that the text exceeds. */
  public List<Problem> problems() {
    return problems;
  }
}
