package org.mdp.dsl.tests.server;

import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;

/** The client's side of the protocol: it keeps what the server sends. */
final class Inbox implements LanguageClient {
  final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
  final BlockingQueue<String> log = new LinkedBlockingQueue<>();
  final BlockingQueue<Boolean> lensRefreshes = new LinkedBlockingQueue<>();
  final BlockingQueue<WorkspaceEdit> edits = new LinkedBlockingQueue<>();
  volatile CompletableFuture<Void> tokenAccepted = CompletableFuture.completedFuture(null);
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> diagnostics =
      new ConcurrentHashMap<>();

  BlockingQueue<PublishDiagnosticsParams> diagnostics(String uri) {
    return diagnostics.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  /** Waits for a message of some kind, and drops those before it. */
  static <T> T next(BlockingQueue<T> queue, Predicate<T> wanted) {
    try {
      while (true) {
        T message = queue.poll(Editor.PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (message == null) {
          throw new AssertionError("the server did not send what was awaited");
        } else if (wanted.test(message)) {
          return message;
        }
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  ProgressParams nextProgress(WorkDoneProgressKind kind) {
    return next(progress, params -> params.getValue().getLeft().getKind() == kind);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics(params.getUri()).add(params);
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return tokenAccepted;
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params);
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    lensRefreshes.add(true);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    edits.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void logMessage(MessageParams message) {
    log.add(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    logMessage(message);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }
}
