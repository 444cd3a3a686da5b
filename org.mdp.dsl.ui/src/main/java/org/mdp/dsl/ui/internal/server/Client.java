package org.mdp.dsl.ui.internal.server;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** Takes what the server sends unasked. Listeners are called on the connection's own thread. */
public final class Client implements LanguageClient {
  private final Map<String, Consumer<WorkDoneProgressNotification>> runs =
      new ConcurrentHashMap<>();
  private volatile Consumer<PublishDiagnosticsParams> diagnostics = ignored -> {};
  private volatile Runnable refresh = () -> {};

  Client() {}

  public void onDiagnostics(Consumer<PublishDiagnosticsParams> listener) {
    diagnostics = listener;
  }

  /** The listener is told when answers may have changed without an edit. */
  public void onRefresh(Runnable listener) {
    refresh = listener;
  }

  public void followProgress(String token, Consumer<WorkDoneProgressNotification> listener) {
    runs.put(token, listener);
  }

  public void forgetProgress(String token) {
    runs.remove(token);
  }

  void refresh() {
    refresh.run();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics.accept(params);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    var listener = runs.get(String.valueOf(params.getToken().get()));
    if (listener != null && params.getValue().isLeft()) {
      listener.accept(params.getValue().getLeft());
    }
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.allOf();
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    refresh();
    return CompletableFuture.allOf();
  }

  @Override
  public void showMessage(MessageParams params) {
    Ui.notice(params.getMessage());
  }

  @Override
  public CompletableFuture<@Nullable MessageActionItem> showMessageRequest(
      ShowMessageRequestParams params) {
    showMessage(params);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams params) {
    if (params.getType() == MessageType.Error) {
      Plugin.log().error(params.getMessage());
    }
  }

  @Override
  public void telemetryEvent(Object event) {
    // Nothing is collected.
  }
}
