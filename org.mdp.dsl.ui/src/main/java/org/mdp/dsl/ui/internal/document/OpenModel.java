package org.mdp.dsl.ui.internal.document;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.server.ServerException;
import org.mdp.dsl.ui.internal.support.Ui;

/** A model that is open in one editor or more. The server always has its latest text. */
public final class OpenModel {
  private static final int SETTLE_MILLIS = 80;
  private static final int PATIENCE_SECONDS = 60;

  private final IDocument document;
  private final Origin origin;
  private final Problems problems;
  private final AtomicInteger version = new AtomicInteger(1);
  private final Runnable refresh = this::refresh;
  private final IDocumentListener edits =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          edited(event);
        }
      };
  private volatile List<Token> tokens = List.of();
  private volatile boolean closed;

  OpenModel(IDocument document, Supplier<@Nullable IAnnotationModel> annotations) {
    this.document = document;
    origin = Origin.of(document, OpenModels.all().map(open -> open.origin.uri()).toList());
    problems = new Problems(origin.file(), annotations);
    // This must hear of an edit before the viewer does, which repaints from the tokens.
    document.addPrenotifiedDocumentListener(edits);
    publish();
  }

  public IDocument document() {
    return document;
  }

  public Origin origin() {
    return origin;
  }

  public TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(origin.uri());
  }

  /** Grows with every edit. */
  int version() {
    return version.get();
  }

  public List<Token> tokens() {
    return tokens;
  }

  public Problems problems() {
    return problems;
  }

  public Position position(int offset) {
    return Places.position(document, offset);
  }

  /** Asks about the present text. */
  public <T> CompletableFuture<T> request(Question<T> question) {
    return Server.INSTANCE.request(server -> question.ask(server.getTextDocumentService()));
  }

  /** Hands the answer to the UI thread, unless there is none or the text has changed since. */
  public <T> void ask(Question<T> question, Consumer<T> action) {
    ask(question, action, reason -> {});
  }

  /**
   * Asks likewise, and says why if there is no answer. The reason is empty where the answer is
   * null.
   */
  public <T> void ask(Question<T> question, Consumer<T> action, Consumer<String> otherwise) {
    deliver(request(question), action, otherwise);
  }

  /** Does as {@link #ask} for one of the server's commands that answer at once. */
  public void command(
      String command, JsonObject choices, Consumer<JsonObject> action, Consumer<String> otherwise) {
    JsonObject argument = choices.deepCopy();
    argument.addProperty("uri", origin.uri());
    deliver(
        Server.INSTANCE.ask(new ExecuteCommandParams(command, List.of(argument))),
        action,
        otherwise);
  }

  private <T> void deliver(
      CompletableFuture<T> reply, Consumer<T> action, Consumer<String> otherwise) {
    int asked = version();
    var unused =
        reply.whenComplete(
            (answer, failure) ->
                Ui.later(
                    () -> {
                      if (!isAt(asked)) {
                        return;
                      }
                      if (answer != null) {
                        action.accept(answer);
                      } else {
                        otherwise.accept(failure == null ? "" : ServerException.explain(failure));
                      }
                    }));
  }

  /** Waits for an answer, but never on the UI thread: there it takes only what has arrived. */
  public static <T> Optional<T> await(CompletableFuture<T> answer) {
    try {
      int seconds = Ui.isCurrentThread() ? 0 : PATIENCE_SECONDS;
      return Optional.ofNullable(answer.get(seconds, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException | TimeoutException | CancellationException e) {
      return Optional.empty();
    }
  }

  /** A model stands alone, so all of an edit's changes are to this document. */
  public void apply(WorkspaceEdit edit) {
    if (origin.isReadOnly()) {
      Ui.status(origin.name() + " is read-only.");
    } else if (edit.getChanges() != null) {
      edit.getChanges().values().forEach(changes -> Edits.apply(document, changes));
    }
  }

  boolean isAt(int someVersion) {
    return !closed && version() == someVersion;
  }

  void refreshSoon() {
    Ui.later(() -> Display.getCurrent().timerExec(SETTLE_MILLIS, refresh));
  }

  void close() {
    closed = true;
    document.removePrenotifiedDocumentListener(edits);
    problems.close();
    Server.INSTANCE.close(origin.uri());
  }

  private void edited(DocumentEvent event) {
    int inserted = event.getText() == null ? 0 : event.getText().length();
    tokens =
        tokens.stream()
            .flatMap(token -> token.after(event.getOffset(), event.getLength(), inserted).stream())
            .toList();
    version.incrementAndGet();
    publish();
  }

  private void publish() {
    Server.INSTANCE.setText(origin.uri(), version(), document.get());
    refreshSoon();
  }

  private void refresh() {
    if (!closed) {
      ask(
          service -> service.semanticTokensFull(new SemanticTokensParams(id())),
          answer -> {
            tokens = Token.decode(document, answer.getData(), Server.INSTANCE.tokenTypes());
            OpenModels.announce(this);
          });
    }
  }

  /** A request about a document. */
  @FunctionalInterface
  public interface Question<T> {
    CompletableFuture<T> ask(TextDocumentService service);
  }
}
