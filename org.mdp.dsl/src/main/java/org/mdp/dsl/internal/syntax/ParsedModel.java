package org.mdp.dsl.internal.syntax;

import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.mdp.dsl.internal.model.Model;
import org.mdp.dsl.internal.problems.Problem;

/**
 * A linked model with its syntax errors. A declaration that has such an error is left out, so every
 * object is complete; only a reference to a name that is not declared is null.
 */
public final class ParsedModel extends ParseResult {
  private final List<Problem> problems;

  ParsedModel(IParseResult result, List<Problem> problems) {
    super(result.getRootASTElement(), result.getRootNode(), !problems.isEmpty());
    this.problems = List.copyOf(problems);
  }

  public Model model() {
    return (Model) getRootASTElement();
  }

  public String text() {
    return getRootNode().getText();
  }

  /** Syntax errors and limits that were passed. */
  public List<Problem> problems() {
    return problems;
  }
}
