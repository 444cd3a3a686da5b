package org.mdp.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Study;

/** What came of compiling a model. */
public final class Compilation {
  private final List<Diagnostic> diagnostics;
  private final List<Path> dataFiles;
  private final Supplier<Optional<Study>> compile;
  private @Nullable Study study;

  Compilation(
      List<Diagnostic> diagnostics, List<Path> dataFiles, Supplier<Optional<Study>> compile) {
    this.diagnostics = List.copyOf(diagnostics);
    this.dataFiles = List.copyOf(dataFiles);
    this.compile = compile;
  }

  /** In the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }

  /** Empty exactly where there are errors. The points of a sweep are compiled on the first call. */
  public synchronized Optional<Study> study() {
    if (study == null) {
      study = compile.get().orElse(null);
    }
    return Optional.ofNullable(study);
  }

  /** The files that the model's fits name, whether or not they could be read. */
  public List<Path> dataFiles() {
    return dataFiles;
  }
}
