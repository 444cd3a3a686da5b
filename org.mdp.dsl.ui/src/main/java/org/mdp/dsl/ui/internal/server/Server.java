package org.mdp.dsl.ui.internal.server;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/**
 * The language server, started on demand and again when it dies. No method waits: all that is sent
 * goes in order through one thread, which alone touches the texts and the failure.
 */
public final class Server {
  public static final Server INSTANCE = new Server();

  private final ExecutorService sender = daemon("MDP server writer");
  private final Client client = new Client();
  private final Map<String, TextDocumentItem> texts = new LinkedHashMap<>();
  private final Crashes crashes = new Crashes();
  private volatile @Nullable Connection connection;
  private volatile boolean stopped;

  /** It says why the server is not started again until the user opens or runs a model. */
  private @Nullable String failure;

  private Server() {}

  public Client client() {
    return client;
  }

  /** Returns the names of the semantic tokens' types, by their number. */
  public List<String> tokenTypes() {
    Connection current = connection;
    return current == null ? List.of() : current.tokenTypes();
  }

  public void setText(String uri, int version, String text) {
    sender.execute(
        () -> {
          TextDocumentItem item = new TextDocumentItem(uri, Plugin.EXTENSION, version, text);
          boolean known = texts.put(uri, item) != null;
          Connection current = connection;
          if (current == null) {
            failure = known ? failure : null;
            connect();
          } else if (known) {
            documents(current)
                .didChange(
                    new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, version),
                        List.of(new TextDocumentContentChangeEvent(text))));
          } else {
            documents(current).didOpen(new DidOpenTextDocumentParams(item));
          }
        });
  }

  public void close(String uri) {
    sender.execute(() -> texts.remove(uri));
    DidCloseTextDocumentParams params =
        new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri));
    send(server -> server.getTextDocumentService().didClose(params));
  }

  /** Sends a notification, if the server is running. */
  public void send(Consumer<LanguageServer> notification) {
    sender.execute(
        () -> Optional.ofNullable(connection).map(Connection::remote).ifPresent(notification));
  }

  public <T> CompletableFuture<T> request(Function<LanguageServer, CompletableFuture<T>> request) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    sender.execute(
        () -> {
          connect();
          Connection current = connection;
          if (current != null) {
            current.forward(request, answer);
          } else {
            answer.completeExceptionally(
                new ServerException(Objects.requireNonNullElse(failure, "Eclipse is closing.")));
          }
        });
    return answer;
  }

  /** Runs a command for the user, which is a reason to try a failed server again. */
  public CompletableFuture<JsonObject> execute(String command, JsonObject argument, String token) {
    ExecuteCommandParams params = new ExecuteCommandParams(command, List.of(argument));
    params.setWorkDoneToken(token);
    sender.execute(() -> failure = null);
    return ask(params);
  }

  /** Runs a command, and leaves a failed server as it is. */
  public CompletableFuture<JsonObject> ask(ExecuteCommandParams params) {
    return request(server -> server.getWorkspaceService().executeCommand(params))
        .thenApply(answer -> new Gson().toJsonTree(answer).getAsJsonObject());
  }

  /** Takes up changed settings. */
  public void restart() {
    // Closing here frees the sender, should it be stuck on a server that hangs.
    closeConnection();
    sender.execute(
        () -> {
          closeConnection();
          connection = null;
          failure = null;
          reconnect();
        });
  }

  public void stop() {
    stopped = true;
    closeConnection();
  }

  private void closeConnection() {
    Optional.ofNullable(connection).ifPresent(Connection::close);
  }

  private void reconnect() {
    if (!texts.isEmpty()) {
      connect();
    }
  }

  private void connect() {
    if (connection != null || failure != null || stopped) {
      return;
    }
    try {
      Connection started = Connection.launch(Settings.current(), client);
      connection = started;
      if (stopped) {
        started.close();
      }
      started.initialize();
      started.onExit(() -> sender.execute(() -> exited(started)));
      texts.values().forEach(t -> documents(started).didOpen(new DidOpenTextDocumentParams(t)));
      client.refresh();
    } catch (IOException | InterruptedException | RuntimeException e) {
      Connection failed = connection;
      boolean deliberate = failed != null && failed.wasClosed();
      closeConnection();
      connection = null;
      failure = giveUp("The language server did not start. " + ServerException.explain(e));
      if (!deliberate) {
        report(failure);
      }
    }
  }

  private void exited(Connection dead) {
    if (dead.wasClosed()) {
      return;
    }
    connection = null;
    if (crashes.areTooManyWith(Instant.now())) {
      failure = giveUp("The language server keeps stopping. " + dead.lastWords());
      report(failure);
    } else {
      report(("The language server stopped and is being restarted. " + dead.lastWords()).strip());
      reconnect();
    }
  }

  private static String giveUp(String reason) {
    return reason.strip() + "\nCheck Java and the heap in Preferences > " + Plugin.NAME + ".";
  }

  private static void report(String message) {
    Plugin.log().warn(message);
    Ui.notice(message);
  }

  private static TextDocumentService documents(Connection connection) {
    return connection.remote().getTextDocumentService();
  }

  static ExecutorService daemon(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
