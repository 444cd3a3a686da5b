package org.mdp.dsl.tests.server;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.CancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.mdp.dsl.ide.ModelLanguageServer;

/** An LSP4J client with a server of its own, and no workspace root. */
final class Editor implements AutoCloseable {
  /** Only so that a test that would hang fails. */
  static final int PATIENCE_SECONDS = 120;

  static final String CAPABLE =
      """
      {"capabilities": {
        "window": {"workDoneProgress": true},
        "workspace": {"codeLens": {"refreshSupport": true}},
        "textDocument": {
          "completion": {
            "completionItem": {"snippetSupport": true},
            "completionItemKind": {"valueSet": [20, 21, 22]}},
          "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
          "hover": {"contentFormat": ["markdown"]},
          "rename": {"prepareSupport": true},
          "documentSymbol": {
            "hierarchicalDocumentSymbolSupport": true, "symbolKind": {"valueSet": [19, 23, 24]}}}}}
      """;
  static final String PLAIN = "{\"capabilities\": {}}";

  final Inbox inbox = new Inbox();
  final LanguageServer server;
  final ServerCapabilities capabilities;
  final CompletableFuture<Integer> exitStatus;
  private final OutputStream toServer;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Future<Void> listening;
  private final Endpoint endpoint;
  private int untitled;
  private String lastRequest = "";

  private Editor(
      InputStream in, OutputStream out, CompletableFuture<Integer> status, String hello) {
    toServer = out;
    exitStatus = status;
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(inbox, in, out, threads, this::notingRequests);
    endpoint = launcher.getRemoteEndpoint();
    listening = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params =
        new MessageJsonHandler(Map.of()).getGson().fromJson(hello, InitializeParams.class);
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  private MessageConsumer notingRequests(MessageConsumer next) {
    return message -> {
      if (message instanceof RequestMessage request
          && request.getMethod().endsWith("executeCommand")) {
        lastRequest = request.getId();
      }
      next.consume(message);
    };
  }

  /** With the server in this process. The text is the JSON of the initialize request. */
  static Editor start(String hello) {
    try {
      Pipe up = Pipe.open();
      Pipe down = Pipe.open();
      CompletableFuture<Integer> status =
          CompletableFuture.supplyAsync(() -> serve(up, down), work -> new Thread(work).start());
      return new Editor(
          Channels.newInputStream(down.source()),
          Channels.newOutputStream(up.sink()),
          status,
          hello);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Editor attach(Process server, String hello) {
    return new Editor(
        server.getInputStream(),
        server.getOutputStream(),
        server.onExit().thenApply(Process::exitValue),
        hello);
  }

  private static int serve(Pipe up, Pipe down) {
    try (OutputStream out = Channels.newOutputStream(down.sink())) {
      return ModelLanguageServer.serve(Channels.newInputStream(up.source()), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An unsaved new file. A '|' in the text marks the cursor. */
  Buffer open(String text) {
    return open("untitled:Untitled-" + ++untitled, text);
  }

  Buffer open(String uri, String text) {
    return new Buffer(this, uri, text);
  }

  CompletableFuture<Object> send(String command, Map<String, ?> argument, String token) {
    ExecuteCommandParams params = new ExecuteCommandParams(command, List.of(argument));
    if (!token.isEmpty()) {
      params.setWorkDoneToken(token);
    }
    return server.getWorkspaceService().executeCommand(params);
  }

  JsonObject execute(String command, Map<String, ?> argument) {
    return json(await(send(command, argument, "")));
  }

  /** Sends a message that LSP4J would not. */
  void write(String json) throws IOException {
    toServer.write(frame(json).getBytes(StandardCharsets.UTF_8));
    toServer.flush();
  }

  static String frame(String body) {
    return "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body;
  }

  /** Unlike cancelling its future, this leaves the response to be seen. */
  void cancelLastRequest() {
    CancelParams params = new CancelParams();
    params.setId(lastRequest);
    endpoint.notify("$/cancelRequest", params);
  }

  static JsonObject json(Object answer) {
    return new Gson().toJsonTree(answer).getAsJsonObject();
  }

  /** An error response is thrown as it came. */
  static <T> T await(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    await(exitStatus);
    await(listening);
    threads.shutdown();
  }
}
