package org.mdp.dsl.ui.internal.server;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.mdp.dsl.ui.internal.support.Plugin;

/** One server process, from its start to its end. */
final class Connection {
  private static final int START_MINUTES = 3;

  private final Process process;
  private final Path errors;
  private final LanguageServer remote;
  private final Set<Runnable> onDeath = ConcurrentHashMap.newKeySet();
  private volatile List<String> tokenTypes = List.of();
  private volatile boolean closed;

  private Connection(Process process, Path errors, Client client) {
    this.process = process;
    this.errors = errors;
    ExecutorService reader = Server.daemon("MDP server reader");
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            client, process.getInputStream(), process.getOutputStream(), reader, null);
    remote = launcher.getRemoteProxy();
    var unusedReading = launcher.startListening();
    reader.shutdown();
    onExit(() -> onDeath.forEach(Runnable::run));
  }

  static Connection launch(Settings settings, Client client)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(JavaRuntime.require(settings.java()).toString());
    command.addAll(settings.javaOptions());
    command.addAll(List.of("-jar", jar().getPath(), "lsp"));
    Path folder = Platform.getStateLocation(Plugin.bundle()).toPath();
    Path errors = folder.resolve("server.log");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
    return new Connection(builder.start(), errors, client);
  }

  /** Waits until the server is ready. */
  void initialize() throws InterruptedException {
    try {
      CompletableFuture<InitializeResult> answer = new CompletableFuture<>();
      forward(server -> server.initialize(Capabilities.initializeParams()), answer);
      ServerCapabilities offered = answer.get(START_MINUTES, TimeUnit.MINUTES).getCapabilities();
      tokenTypes = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
      remote.initialized(new InitializedParams());
    } catch (ExecutionException | TimeoutException e) {
      String words = lastWords();
      throw new ServerException(words.isEmpty() ? "It gave no answer." : words);
    }
  }

  LanguageServer remote() {
    return remote;
  }

  List<String> tokenTypes() {
    return tokenTypes;
  }

  /** Sends a request. The answer is completed in any case, also if the process dies. */
  <T> void forward(
      Function<LanguageServer, CompletableFuture<T>> request, CompletableFuture<T> answer) {
    Runnable abandonment = () -> abandon(answer);
    onDeath.add(abandonment);
    var unused =
        request
            .apply(remote)
            .whenComplete(
                (value, failure) -> {
                  onDeath.remove(abandonment);
                  if (failure == null) {
                    answer.complete(value);
                  } else if (failure instanceof JsonRpcException) {
                    abandon(answer);
                  } else {
                    answer.completeExceptionally(failure);
                  }
                });
    if (!process.isAlive()) {
      abandon(answer);
    }
  }

  void onExit(Runnable listener) {
    var unused = process.onExit().thenRun(listener);
  }

  boolean wasClosed() {
    return closed;
  }

  /** The server holds nothing worth saving, so it is ended at once, and without waiting. */
  void close() {
    closed = true;
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  /** Returns the start of what the process wrote to standard error, less any stack trace. */
  String lastWords() {
    try (InputStream in = Files.newInputStream(errors)) {
      return new String(in.readNBytes(2000), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("\t"))
          .limit(4)
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      return "";
    }
  }

  private static void abandon(CompletableFuture<?> answer) {
    answer.completeExceptionally(
        new ServerException("The language server stopped before it could answer."));
  }

  private static File jar() throws IOException {
    URL entry = Plugin.bundle().getEntry("server/mdpm.jar");
    if (entry == null) {
      throw new ServerException("The plug-in has no server. Install it from the update site.");
    }
    // Eclipse does not escape these URLs, so the path is taken as it is.
    return new File(FileLocator.toFileURL(entry).getPath());
  }
}
