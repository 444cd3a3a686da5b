package org.mdp.dsl.ide.internal.documents;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.syntax.Token;

/** A document between two changes, whether to its text or to a data file that it names. */
public final class Revision {
  private final Source source;
  private final Supplier<List<Finding>> findings;
  private volatile DataStamps data = DataStamps.NONE;

  Revision(Source source, Validator validator) {
    this.source = source;
    this.findings = Suppliers.memoize(() -> check(validator));
  }

  public Source source() {
    return source;
  }

  /** Waits for the check, which leaves the fits of the data files ready for others. */
  public List<Finding> findings() {
    return findings.get();
  }

  /** The URIs of the data files that the check has read. */
  public List<String> dataFiles() {
    return data.stamps().keySet().stream().map(file -> file.toUri().toString()).sorted().toList();
  }

  boolean dataHasChanged() {
    return data.haveChanged();
  }

  private List<Finding> check(Validator validator) {
    try {
      // Stamped before the check, so that a file that changes meanwhile is checked again.
      if (source.tokens().stream().anyMatch(token -> token.kind() == Token.Kind.STRING)) {
        data = DataStamps.of(source.analyse().dataFiles());
      }
      return validator.check(source);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return List.of(Validator.failure(source, e));
    }
  }
}
