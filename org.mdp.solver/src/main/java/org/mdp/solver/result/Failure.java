package org.mdp.solver.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A task or a sweep point that has no result.
 *
 * @param task null where the whole point failed
 */
public record Failure(
    Kind kind, @Nullable String task, Map<String, Double> parameters, String message) {
  public Failure {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** Why there is no result. */
  public enum Kind {
    INVALID,
    TOO_LARGE,
    CANCELLED
  }
}
