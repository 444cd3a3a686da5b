package org.mdp.dsl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The model that a new file starts from. */
public final class StarterModel {
  private StarterModel() {}

  /** Returns a model that is formatted, has no diagnostics, and solves at once. */
  public static String text() {
    try (InputStream in =
        Objects.requireNonNull(StarterModel.class.getResourceAsStream("starter.mdpm"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
