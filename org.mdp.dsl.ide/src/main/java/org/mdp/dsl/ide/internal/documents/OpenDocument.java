package org.mdp.dsl.ide.internal.documents;

import java.util.List;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mdp.dsl.ide.internal.text.Source;

/** A document from its opening to its closing. It is checked apart from all the others. */
public final class OpenDocument {
  private final Executor workers;
  private final LanguageClient client;
  private volatile Revision current;
  private boolean checking;
  private boolean closed;

  OpenDocument(Source source, Executor workers, LanguageClient client) {
    this.workers = workers;
    this.client = client;
    this.current = new Revision(source);
  }

  public Revision current() {
    return current;
  }

  synchronized void change(Source source) {
    current = new Revision(source);
    check();
  }

  /** Checks it again if a data file has changed, and tells whether one has. */
  public boolean followData() {
    Revision seen = current;
    if (!seen.dataHasChanged()) {
      return false;
    }
    synchronized (this) {
      if (current.equals(seen)) {
        change(seen.source());
      }
    }
    return true;
  }

  synchronized void check() {
    if (!checking) {
      checking = true;
      workers.execute(this::checkCurrent);
    }
  }

  synchronized void close() {
    closed = true;
    client.publishDiagnostics(new PublishDiagnosticsParams(current.source().uri(), List.of()));
  }

  /** Revisions that come and go during a check are passed over. */
  private void checkCurrent() {
    Revision revision = current;
    try {
      publish(revision, revision.findings());
    } finally {
      checkIfNewerThan(revision);
    }
  }

  private synchronized void publish(Revision revision, List<FixableDiagnostic> findings) {
    if (!closed && revision.equals(current)) {
      Source source = revision.source();
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              source.uri(),
              findings.stream().map(FixableDiagnostic::diagnostic).toList(),
              source.version()));
    }
  }

  private synchronized void checkIfNewerThan(Revision checked) {
    checking = false;
    if (!closed && !checked.equals(current)) {
      check();
    }
  }
}
