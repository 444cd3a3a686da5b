package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What check prints for each file of a folder, against the ".expected" file beside it. */
class DiagnosticsTest {
  private static final Path FOLDER = Path.of("src/test/resources/diagnostics");

  static Stream<String> files() throws IOException {
    return Models.namesIn(FOLDER).stream().filter(name -> !name.endsWith(".expected"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void printsTheLineAndACaret(String name) throws IOException {
    String expected = Files.readString(FOLDER.resolve(name + ".expected"));
    Outcome outcome = Outcome.mdpm("check", FOLDER.resolve(name));
    assertThat(outcome.err().replace(FOLDER + File.separator, "")).isEqualTo(expected);
    outcome.exits(expected.contains(": error: ") ? 1 : 0);
  }
}
