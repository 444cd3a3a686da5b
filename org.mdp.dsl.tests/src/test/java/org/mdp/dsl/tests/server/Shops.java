package org.mdp.dsl.tests.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The models that the server's tests edit. */
final class Shops {
  static final String PAPER = read("examples/repair-shop.mdpm");

  static final String WIDE = read("org.mdp.dsl.tests/src/test/resources/server/wide.mdpm");
  static final String ENDLESS = read("org.mdp.dsl.tests/src/test/resources/server/endless.mdpm");

  /** Its repair time comes from times.csv. */
  static final String FITTED =
      """
      machines 3 { failure exponential(rate = 0.01) }
      server a { repair fit(data = "times.csv", phases = 1) }
      cost { waiting 10 }
      """;

  private Shops() {}

  static String paperWith(String old, String replacement) {
    if (!PAPER.contains(old)) {
      throw new AssertionError("not in the paper's model: " + old);
    }
    return PAPER.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement));
  }

  static String read(String file) {
    try {
      return Files.readString(Path.of("..", file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
