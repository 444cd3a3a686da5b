package org.mdp.dsl.internal.values;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.PredefinedValue;

/**
 * How a param gets its value.
 *
 * @param value its own expression, or the override's
 * @param fault what is wrong with it whatever the other params are; null if nothing is
 */
public record Definition(Param param, Expr value, @Nullable Problem fault) {
  public boolean isOverride() {
    return !value.equals(param.getValue());
  }

  /** Returns the params that it reads. */
  public List<Param> reads() {
    return Declarations.within(value, ParamRef.class).stream()
        .map(reference -> reference.getParam())
        .filter(
            read ->
                Declarations.isResolved(read)
                    && !read.isMalformed()
                    && !(read instanceof PredefinedValue))
        .toList();
  }

  /** An override is not in the model's text, so its problems have no place there. */
  public static Problem inOverride(String name, String message) {
    return Problem.of(
        Code.BAD_OVERRIDE, Span.NONE, "cannot set " + Wording.quote(name) + ": " + message);
  }
}
