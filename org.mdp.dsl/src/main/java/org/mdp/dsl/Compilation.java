package org.mdp.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.analysis.ModelWarnings;
import org.mdp.solver.input.Study;
import org.mdp.solver.result.ModelResult;

/** What came of compiling a model. */
public final class Compilation {
  private final List<Diagnostic> diagnostics;
  private final List<Path> dataFiles;
  private final @Nullable Analysis analysis;
  private @Nullable Study study;

  /** The analysis is null for a file that is no text. */
  Compilation(List<Diagnostic> diagnostics, @Nullable Analysis analysis) {
    this.diagnostics = List.copyOf(diagnostics);
    this.dataFiles = analysis == null ? List.of() : List.copyOf(analysis.dataFiles());
    this.analysis = analysis;
  }

  /** Returns the diagnostics in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }

  /**
   * Returns the study, which is empty exactly where there are errors. The points of a sweep are
   * compiled on the first call.
   */
  public synchronized Optional<Study> study() {
    if (study == null && analysis != null) {
      study = analysis.study().orElse(null);
    }
    return Optional.ofNullable(study);
  }

  /** Returns a result of this model's study, with the model's warnings before its own. */
  public synchronized ModelResult withWarnings(ModelResult result) {
    return analysis == null ? result : ModelWarnings.attach(analysis, result);
  }

  /** Returns the files that the model's fits name, whether or not they could be read. */
  public List<Path> dataFiles() {
    return dataFiles;
  }
}
