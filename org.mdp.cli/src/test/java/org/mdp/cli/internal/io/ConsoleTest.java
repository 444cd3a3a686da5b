package org.mdp.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.mdp.solver.options.Progress;

class ConsoleTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Console console(OutputStream out, boolean terminal) {
    return new Console(InputStream.nullInputStream(), out, err, terminal);
  }

  @Test
  void aClosedOutputIsReportedOnce() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Console console = console(closed, false);
    console.print("one");
    console.print("two");
    assertThat(err.toString(UTF_8))
        .isEqualTo("standard output: error: cannot be written: Stream closed\n");
    assertThat(console.status()).isEqualTo(ExitStatus.USAGE);
  }

  @Test
  void runningOutOfMemoryIsOneLine() {
    Console console = console(OutputStream.nullOutputStream(), false);
    console.attempt(
        () -> {
          throw new OutOfMemoryError();
        });
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("-Xmx");
    assertThat(console.status().code()).isEqualTo(3);
  }

  @Test
  void progressShowsTheLatestBoundsAndIsWipedAtTheEnd() {
    String line = "2 s  1 of 3 points  full: 99.00000 to 100.0000, gap 1.0%";
    assertThat(progress(true)).isEqualTo("\r\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void progressShowsOnlyOnATerminal() {
    assertThat(progress(false)).isEmpty();
  }

  private String progress(boolean terminal) {
    Console console = console(OutputStream.nullOutputStream(), terminal);
    try (ProgressLine line = new ProgressLine(console, 3)) {
      line.bounds(new Progress("full", 1, 50, 150));
      line.pointFinished();
      line.bounds(new Progress("full", 2, 99, 100));
      line.draw(2);
    }
    return err.toString(UTF_8);
  }

  @Test
  void caretsAllowForTabsAndWideCharacters() {
    assertThat(Excerpt.of("\t😀 rate", 5, 4)).isEqualTo("        😀 rate\n           ^^^^");
  }

  @Test
  void aLongLineIsCutAndControlCharactersAreShownHarmlessly() {
    String excerpt = Excerpt.of("a".repeat(5000) + "\u001b" + "b".repeat(5000), 5001, 1);
    assertThat(excerpt.lines())
        .containsExactly(
            "    ..." + "a".repeat(70) + "\uFFFD" + "b".repeat(70) + "...", " ".repeat(77) + "^");
  }
}
