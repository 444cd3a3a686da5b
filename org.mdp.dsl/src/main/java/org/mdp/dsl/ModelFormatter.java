package org.mdp.dsl;

import java.util.Optional;
import org.mdp.dsl.internal.format.Layout;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;

/** Lays a model out. Only white space changes; comments and the kind of line ending stay. */
public final class ModelFormatter {
  private ModelFormatter() {}

  /**
   * Returns the formatted text, or nothing where it has syntax errors, which {@link ModelCompiler}
   * reports.
   */
  public static Optional<String> format(String text) {
    ParsedModel parsed = ModelParser.parse(text);
    return parsed.problems().isEmpty() ? Optional.of(Layout.of(parsed)) : Optional.empty();
  }
}
