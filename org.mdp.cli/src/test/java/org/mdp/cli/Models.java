package org.mdp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The models that these tests solve. */
final class Models {
  static final Path PAPER = Path.of("../examples/repair-shop.mdpm").toAbsolutePath().normalize();

  /** One machine that is down 1 / (1 + mu) of the time, so the cost is 12 / (1 + mu). */
  static final String TINY =
      """
      model Tiny

      param mu = 2

      machines 1 {
          failure exponential(rate = 1)
      }

      server técnico {
          repair exponential(rate = mu)
      }

      cost { lostProduction 12 }

      solve full
      """;

  static final String HUGE =
      """
      model Huge
      param n = 1000
      machines 2000 { failure exponential(rate = 0.001) }
      server crew[n] { repair erlang(phases = 8, rate = 8) }
      """;

  private Models() {}

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  static Path paperWith(Path folder, String more) throws IOException {
    return write(folder, "paper.mdpm", Files.readString(PAPER) + more);
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
