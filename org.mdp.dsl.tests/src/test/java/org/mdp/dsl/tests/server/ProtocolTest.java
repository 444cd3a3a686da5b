package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server sends what the protocol allows, when it allows it. */
class ProtocolTest extends WithEditor {
  private static int errorCode(Future<?> answer) {
    try {
      throw new AssertionError("no error, but " + Editor.await(answer));
    } catch (ResponseErrorException e) {
      return e.getResponseError().getCode();
    }
  }

  private static List<Either<Command, CodeAction>> actions(Buffer buffer) {
    return Editor.await(
        buffer.service.codeAction(
            new CodeActionParams(buffer.id, buffer.whole(), new CodeActionContext(List.of()))));
  }

  /** Messages are handled in their order, so the progress is here when the response is. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void progressEndsBeforeTheResponseToACancelledRequest(boolean underWay) {
    String uri = editor.open(Shops.ENDLESS).uri;
    editor.inbox.progress.clear();
    CompletableFuture<Object> answer = editor.send("mdpm.solve", Map.of("uri", uri), "mine");
    CompletableFuture<List<ProgressParams>> before =
        answer.handle(
            (value, fault) -> editor.inbox.progress.stream().filter(ProtocolTest::isMine).toList());
    if (underWay) {
      Inbox.next(
          editor.inbox.progress,
          params ->
              isMine(params)
                  && params.getValue().getLeft().getKind() == WorkDoneProgressKind.report);
    }
    editor.cancelLastRequest();

    assertThat(errorCode(answer)).isEqualTo(ResponseErrorCode.RequestCancelled.getValue());
    assertThat(Editor.await(before))
        .map(params -> params.getValue().getLeft().getKind())
        .containsOnlyOnce(WorkDoneProgressKind.end)
        .endsWith(WorkDoneProgressKind.end);
    editor.inbox.progress.clear();
    paper().execute("mdpm.solve");
    assertThat(editor.inbox.progress).noneMatch(ProtocolTest::isMine);
  }

  /** The progress of an earlier run, under a token of the server's, may still be on its way. */
  private static boolean isMine(ProgressParams params) {
    return "mine".equals(params.getToken().get());
  }

  @Test
  void laterKindsGoOnlyToClientsThatAnnounceThem() throws IOException {
    String text = Shops.PAPER + "solve other observing |";
    Buffer capable = editor.open(text);
    assertThat(capable.outline()).anyMatch(each -> each.getRight().getKind() == SymbolKind.Event);
    assertThat(capable.completions()).allMatch(item -> item.getKind() == CompletionItemKind.Struct);
    try (Editor plain = Editor.start(Editor.PLAIN)) {
      Buffer buffer = plain.open(text);
      assertThat(buffer.outline())
          .isNotEmpty()
          .allMatch(each -> each.getLeft().getKind().getValue() <= 18);
      assertThat(buffer.completions())
          .isNotEmpty()
          .allMatch(item -> item.getKind().getValue() <= 18);
    }
  }

  @Test
  void aClientWithoutActionLiteralsGetsCommandsIfItAppliesEdits() throws IOException {
    String mistake = Shops.paperWith("erlang", "erlnag");
    try (Editor plain = Editor.start(Editor.PLAIN);
        Editor older = Editor.start("{\"capabilities\": {\"workspace\": {\"applyEdit\": true}}}")) {
      assertThat(actions(plain.open(mistake))).isEmpty();

      Buffer buffer = older.open(mistake);
      Command fix = actions(buffer).get(0).getLeft();
      assertThat(older.capabilities.getExecuteCommandProvider().getCommands())
          .contains(fix.getCommand());
      ExecuteCommandParams click = new ExecuteCommandParams(fix.getCommand(), fix.getArguments());
      Editor.await(older.server.getWorkspaceService().executeCommand(click));
      assertThat(buffer.apply(older.inbox.edits.remove()).text()).isEqualTo(Shops.PAPER);

      assertThat(errorCode(older.server.getWorkspaceService().executeCommand(click)))
          .isEqualTo(ResponseErrorCode.RequestFailed.getValue());
      assertThat(errorCode(older.send(fix.getCommand(), Map.of(), "")))
          .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
    }
  }

  @Test
  void afterShutdownRequestsAreInvalidAndChangesDropped() throws IOException {
    try (Editor ending = Editor.start(Editor.PLAIN)) {
      Editor.await(ending.server.shutdown());
      Buffer buffer = ending.open(Shops.PAPER);
      assertThat(
              List.of(
                  errorCode(buffer.service.hover(new HoverParams(buffer.id, buffer.cursor()))),
                  errorCode(ending.send("mdpm.new", Map.of(), "")),
                  errorCode(ending.server.shutdown())))
          .containsOnly(ResponseErrorCode.InvalidRequest.getValue());
      assertThat(ending.inbox.diagnostics(buffer.uri)).isEmpty();
      ending.server.exit();
      assertThat(Editor.await(ending.exitStatus)).isZero();
    }
  }

  @Test
  void nullSettingsAreNoError() throws IOException {
    editor.inbox.log.clear();
    editor.write(
        "{\"jsonrpc\":\"2.0\",\"method\":\"workspace/didChangeConfiguration\",\"params\":{\"settings\":null}}");
    assertThat(paper().codes()).isEmpty();
    assertThat(editor.inbox.log).isEmpty();
  }

  /** The log is never there, so these names cannot have come from a fit. */
  @Test
  void tasksAreNamedWithoutReadingData() {
    Buffer buffer = editor.open(Shops.FITTED + "policy best { a on }\nsolve best\nevaluate best");
    assertThat(buffer.execute("mdpm.tasks").getAsJsonArray("tasks"))
        .map(task -> task.getAsJsonObject().get("name").getAsString())
        .containsExactly("best", "best_evaluated");
    assertThat(buffer.lenses().get(6).getArguments().toString()).contains("best_evaluated");
  }
}
