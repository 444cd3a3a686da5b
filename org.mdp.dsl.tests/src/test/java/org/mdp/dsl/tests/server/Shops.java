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

  /** Its rates are so far apart that value iteration goes on until it is stopped. */
  static final String ENDLESS =
      """
      machines 2000 { failure exponential(rate = 0.0004) }
      server slow { repair erlang(phases = 4, mean = 1) }
      server quick { repair exponential(rate = 1e7) cost { activation 1000  active 1000 } }
      cost { waiting 1 }
      solve long using valueIteration
      """;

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
