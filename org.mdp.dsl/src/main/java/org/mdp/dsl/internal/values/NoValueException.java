package org.mdp.dsl.internal.values;

import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.syntax.Spans;

/** An expression has no value that could be used where it stands. */
public final class NoValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  NoValueException(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  static NoValueException at(EObject object, Code code, String message, Fix... fixes) {
    return new NoValueException(Problem.of(code, Spans.of(object), message, fixes));
  }

  /** Returns where the fault lies, which may be in a param that the expression reads. */
  public Problem problem() {
    return problem;
  }
}
