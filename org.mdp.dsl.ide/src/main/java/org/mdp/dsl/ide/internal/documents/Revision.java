package org.mdp.dsl.ide.internal.documents;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Call;

/** A document between two changes, whether to its text or to a data file that it names. */
public final class Revision {
  private final Source source;
  private final Supplier<Analysis> analysis = Suppliers.memoize(this::analyse);
  private volatile DataStamps data = DataStamps.NONE;

  Revision(Source source) {
    this.source = source;
  }

  public Source source() {
    return source;
  }

  /**
   * Returns the one analysis, which diagnostics, hovers and commands share. It takes seconds where
   * a long log is not yet fitted, so the request thread must not ask for it.
   */
  public Analysis analysis() {
    return analysis.get();
  }

  /** Waits for the analysis, and returns its diagnostics in the order of the text. */
  public List<FixableDiagnostic> findings() {
    try {
      return analysis().problems().stream()
          .map(problem -> FixableDiagnostic.of(problem, source))
          .toList();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return List.of(FixableDiagnostic.ofFault(e, source));
    }
  }

  /** Returns the URIs of the data files that the model names, once it is analysed. */
  public List<String> dataFiles() {
    return data.stamps().keySet().stream().map(file -> file.toUri().toString()).sorted().toList();
  }

  boolean dataHasChanged() {
    return data.haveChanged();
  }

  private Analysis analyse() {
    // The files are stamped first, so that one that changes during the analysis is checked again.
    data =
        DataStamps.of(
            Declarations.within(source.parsed().model(), Call.class).stream()
                .flatMap(call -> source.dataFile(call).stream())
                .distinct()
                .toList());
    return Analysis.of(source.parsed(), source.file(), Map.of());
  }
}
