package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class LongRunTest extends WithEditor {
  private CompletableFuture<Object> startEndless(String token) {
    editor.inbox.progress.clear();
    String uri = editor.open(Shops.ENDLESS).uri;
    return editor.send("mdpm.solve", Map.of("uri", uri), token);
  }

  private ProgressParams awaitReport(String part) {
    return Inbox.next(
        editor.inbox.progress,
        params ->
            params.getValue().getLeft() instanceof WorkDoneProgressReport report
                && report.getMessage().contains(part));
  }

  @Test
  void editingGoesOnAndStoppingGivesTheBoundsSoFar() {
    CompletableFuture<Object> answer = startEndless("");
    Either<String, Integer> token = awaitReport("the cost is").getToken();
    Buffer other = paperWith("erlang", "erlnag");
    assertThat(other.codes()).containsExactly("unknown-distribution");
    assertThat(other.at("cox|ian").hover()).contains("mean 0.25");
    assertThat(answer).isNotDone();

    editor.server.cancelProgress(new WorkDoneProgressCancelParams(token));
    JsonObject result = CommandsTest.firstResult(Editor.json(Editor.await(answer)));
    assertThat(result.get("status").getAsString()).isEqualTo("notConverged");
    assertThat(result.get("lowerBound").getAsDouble())
        .isLessThan(result.get("upperBound").getAsDouble());
    assertThat(editor.inbox.nextProgress(WorkDoneProgressKind.end).getToken()).isEqualTo(token);
  }

  @Test
  void cancellingTheRequestLetsTheNextRunBegin() {
    CompletableFuture<Object> cancelled = startEndless("mine");
    assertThat(awaitReport("long").getToken().getLeft()).isEqualTo("mine");
    CompletableFuture<Object> next = editor.send("mdpm.solve", Map.of("uri", paper().uri), "next");
    assertThat(awaitReport("waiting").getToken().getLeft()).isEqualTo("next");
    cancelled.cancel(true);
    assertThat(Editor.json(Editor.await(next)).get("text").getAsString()).contains("181.98");
  }

  @Test
  void aTimeLimitEndsARunAndItsLensHasTheBounds() {
    Buffer buffer = editor.open(Shops.ENDLESS);
    // Under the client's own token, no progress comes after the answer and into the next test.
    Map<String, ?> argument = Map.of("uri", buffer.uri, "timeLimit", 1e-6);
    JsonObject answer = Editor.json(Editor.await(editor.send("mdpm.solve", argument, "limited")));
    assertThat(CommandsTest.firstResult(answer).get("status").getAsString())
        .isEqualTo("notConverged");
    assertThat(buffer.lensTitles()).last().asString().contains("(not converged, bounds ");
  }

  @Test
  void aClientThatIsSlowToAcceptATokenStillSeesTheProgress() throws IOException {
    try (Editor slow = Editor.start(Editor.CAPABLE)) {
      slow.inbox.tokenAccepted = new CompletableFuture<>();
      assertThat(slow.open(Shops.PAPER).execute("mdpm.solve").toString()).contains("181.98");
      assertThat(slow.inbox.progress).isEmpty();

      slow.inbox.tokenAccepted.complete(null);
      assertThat(slow.inbox.nextProgress(WorkDoneProgressKind.begin).getToken())
          .isEqualTo(slow.inbox.nextProgress(WorkDoneProgressKind.end).getToken());
    }
  }
}
