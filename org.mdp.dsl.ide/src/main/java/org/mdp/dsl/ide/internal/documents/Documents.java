package org.mdp.dsl.ide.internal.documents;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Span;

/** The open documents, by their URIs as the client spells them. */
public final class Documents {
  /** The server receives no more of a text than this, which is well past a model's limit. */
  public static final int LONGEST_TEXT = 2 * ModelLimits.FILE_SIZE;

  private final Map<String, OpenDocument> open = new ConcurrentHashMap<>();
  private final Executor workers;
  private final LanguageClient client;

  public Documents(Executor workers, LanguageClient client) {
    this.workers = workers;
    this.client = client;
  }

  public void open(TextDocumentItem item) {
    String uri = item.getUri();
    close(uri);
    Source source = new Source(uri, FileUris.path(uri), item.getVersion(), item.getText());
    OpenDocument document = new OpenDocument(source, workers, client);
    open.put(uri, document);
    document.check();
  }

  public void change(DidChangeTextDocumentParams params) {
    OpenDocument document = open.get(params.getTextDocument().getUri());
    if (document == null) {
      return;
    }
    Source source = document.current().source();
    String text = source.text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      text = apply(change, text);
    }
    int version =
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), source.version() + 1);
    document.change(source.with(version, text));
  }

  private static String apply(TextDocumentContentChangeEvent change, String text) {
    if (change.getRange() == null) {
      return change.getText();
    } else if (text.length() >= LONGEST_TEXT) {
      // Its end is not known here, so it stays too long until it is sent whole.
      return text;
    }
    Span span = new Lines(text).span(change.getRange());
    return text.substring(0, span.offset()) + change.getText() + text.substring(span.end());
  }

  public void close(String uri) {
    OpenDocument document = open.remove(uri);
    if (document != null) {
      document.close();
    }
  }

  public Optional<OpenDocument> find(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  /** Checks again those whose data files have changed, and tells whether there were any. */
  public boolean followData() {
    boolean changed = false;
    for (OpenDocument document : open.values()) {
      changed |= document.followData();
    }
    return changed;
  }
}
