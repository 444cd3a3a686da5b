package org.mdp.solver.drn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Solves DRN given as text. */
final class DrnText {
  private DrnText() {}

  /** An MDP whose body starts on line 7. A semicolon in the body stands for a line's end. */
  static String mdp(int states, String body) {
    return "@type: MDP\n@reward_models\ncost\n@nr_states\n%s\n@model\n%s\n"
        .formatted(states, body.replace(';', '\n'));
  }

  static ModelResult solve(CharSequence text) {
    return solve(text, SolveOptions.defaults());
  }

  static ModelResult solve(CharSequence text, SolveOptions options) {
    try {
      Path file = Files.createTempFile("process", ".drn");
      try {
        return Drn.solve(Files.writeString(file, text), options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double optimum(CharSequence text) {
    ModelResult answer = solve(text);
    assertThat(answer.failures()).isEmpty();
    TaskResult result = answer.results().get(0);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.cost().value();
  }
}
