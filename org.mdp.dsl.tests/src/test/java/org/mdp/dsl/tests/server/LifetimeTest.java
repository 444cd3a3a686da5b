package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.mdp.dsl.tests.server.Editor.frame;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.dsl.ide.ModelLanguageServer;

class LifetimeTest {
  @Test
  void endsWithZeroAfterShutdownAndOneWithout() throws IOException {
    try (Editor polite = Editor.start(Editor.PLAIN);
        Editor abrupt = Editor.start(Editor.PLAIN)) {
      Editor.await(polite.server.shutdown());
      polite.server.exit();
      abrupt.server.exit();
      assertThat(Editor.await(polite.exitStatus)).isZero();
      assertThat(Editor.await(abrupt.exitStatus)).isOne();
    }
  }

  @Test
  void endsWhenItsInputClosesInTheMiddleOfASolve() throws IOException {
    Editor editor = Editor.start(Editor.CAPABLE);
    Map<String, ?> argument = Map.of("uri", editor.open(Shops.ENDLESS).uri);
    CompletableFuture<Object> answer = editor.send("mdpm.solve", argument, "");
    editor.inbox.nextProgress(WorkDoneProgressKind.report);
    assertThat(answer).isNotDone();
    editor.close();
    assertThat(editor.exitStatus).isCompletedWithValue(1);
  }

  @Test
  void endsWhenTheClientsProcessIsGone() throws IOException {
    Process client = ServerProcess.with().start();
    try (Editor editor =
        Editor.start("{\"capabilities\": {}, \"processId\": " + client.pid() + "}")) {
      assertThat(editor.open(Shops.PAPER).codes()).isEmpty();
      client.destroyForcibly();
      assertThat(Editor.await(editor.exitStatus)).isOne();
    } finally {
      client.destroyForcibly();
    }
  }

  @Test
  void endsWhenTheProcessNamedAtItsStartIsGone() throws IOException {
    Process client = ServerProcess.with().start();
    InputStream silence =
        new InputStream() {
          @Override
          public int read() {
            client.destroyForcibly();
            Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(Editor.PATIENCE_SECONDS));
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    assertTimeoutPreemptively(
        Duration.ofSeconds(Editor.PATIENCE_SECONDS / 2),
        () ->
            assertThat(
                    ModelLanguageServer.serve(
                        silence, OutputStream.nullOutputStream(), client.pid()))
                .isOne());
  }

  @Test
  void leavesAWorkspaceFolderAlone(@TempDir Path root) throws IOException {
    Path closed = Files.writeString(root.resolve("closed.mdpm"), "not a model");
    try (Editor editor =
        Editor.start("{\"capabilities\": {}, \"rootUri\": \"" + root.toUri() + "\"}")) {
      editor
          .server
          .getWorkspaceService()
          .didChangeConfiguration(new DidChangeConfigurationParams(Map.of()));
      assertThat(editor.open(root.toUri() + "open.mdpm", Shops.PAPER).codes()).isEmpty();
      assertThat(editor.inbox.diagnostics(closed.toUri().toString())).isEmpty();
      assertThat(root.toFile().list()).containsExactly("closed.mdpm");
    }
  }

  @Test
  void answersWhatArrivedBeforeTheEndAndPassesOverWhatIsNoMessage() {
    String input =
        frame("{\"jsonrpc\":\"2.0\",\"id\":0,\"method\":\"shutdown\"}")
            + frame(
                "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}")
            + frame("{not json")
            + frame(
                "{\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"textDocument/hover\",\"params\":{}}")
            + frame("{\"jsonrpc\":\"2.0\",\"id\":3,\"method\":\"no/such\"}")
            + frame(
                "{\"jsonrpc\":\"2.0\",\"id\":5,\"method\":\"textDocument/documentLink\","
                    + "\"params\":{\"textDocument\":{\"uri\":\"untitled:1\"}}}")
            + frame("{\"jsonrpc\":\"2.0\",\"id\":4,\"method\":\"shutdown\"}");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status =
        ModelLanguageServer.serve(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out);
    assertThat(status).isZero();
    assertThat(out.toString(StandardCharsets.UTF_8))
        .contains(
            "\"id\":0,\"error\":{\"code\":-32002",
            "\"id\":1,\"result\"",
            "\"id\":2,\"error\"",
            "\"id\":3,\"error\"",
            "\"id\":4,\"result\":null")
        .contains("A message was passed over", "This request is not served.")
        .doesNotContain("\\tat ");
  }
}
