package org.mdp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.mdp.cli.internal.command.Mdpm;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Interruption;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;

/** How a run of the command line ended, and what it printed. */
record Outcome(int status, String out, String err) {
  /** Runs a command in this JVM. */
  static Outcome mdpm(Object... arguments) {
    return mdpmUnder(new Interruption(), arguments);
  }

  static Outcome mdpmUnder(Interruption interruption, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Mdpm.run(
            new Console(InputStream.nullInputStream(), out, err, false),
            interruption,
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts the status, that no fault showed, and that standard error has these parts. */
  Outcome exits(int expected, String... inErr) {
    assertThat(status).as("the exit status, after:%n%s", err).isEqualTo(expected);
    assertThat(err).doesNotContain("Exception", "\tat ", "a fault in mdpm");
    for (String part : inErr) {
      assertThat(err).contains(part);
    }
    return this;
  }

  ModelResult result() {
    return ResultJson.read(out);
  }

  List<Double> costs() {
    return result().results().stream().map(each -> each.cost().value()).toList();
  }
}
