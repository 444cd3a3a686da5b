package org.mdp.dsl.internal.xtext;

import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;
import org.eclipse.xtext.util.LineAndColumn;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.syntax.ParsedModel;

/** One of the compiler's syntax errors, as a resource lists it. */
final class LocatedError extends XtextSyntaxDiagnostic {
  private final Problem problem;

  LocatedError(ParsedModel parsed, Problem problem) {
    super(parsed.getRootNode());
    this.problem = problem;
  }

  @Override
  public String getCode() {
    return problem.code().id();
  }

  @Override
  public String getMessage() {
    return problem.message();
  }

  @Override
  public String[] getData() {
    return Fix.toIssueData(problem.fixes());
  }

  @Override
  public int getOffset() {
    return problem.span().offset();
  }

  @Override
  public int getLength() {
    return problem.span().length();
  }

  @Override
  public int getLine() {
    return at(getOffset()).getLine();
  }

  @Override
  public int getColumn() {
    return at(getOffset()).getColumn();
  }

  @Override
  public int getLineEnd() {
    return at(problem.span().end()).getLine();
  }

  @Override
  public int getColumnEnd() {
    return at(problem.span().end()).getColumn();
  }

  private LineAndColumn at(int offset) {
    return NodeModelUtils.getLineAndColumn(getNode(), offset);
  }
}
