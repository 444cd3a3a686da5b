package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.ModelFormatter;

class DiagnosticsTest extends WithEditor {
  static void assertSameAsCheck(Buffer buffer) {
    assertThat(buffer.diagnostics())
        .as(buffer.text())
        .map(
            found ->
                tuple(
                    found.getCode().getLeft(),
                    found.getSeverity().name().toUpperCase(Locale.ROOT),
                    found.getRange().getStart().getLine() + 1,
                    found.getRange().getStart().getCharacter() + 1,
                    found.getMessage().getLeft()))
        .isEqualTo(
            ModelCompiler.compile(buffer.text(), null, Map.of()).diagnostics().stream()
                .map(d -> tuple(d.code(), d.severity().name(), d.line(), d.column(), d.message()))
                .toList());
  }

  @Test
  void followTheTextAndGoWithTheDocument() {
    Buffer buffer = paper();
    assertThat(buffer.codes()).isEmpty();
    assertThat(buffer.type(Shops.paperWith("rate = 8", "rate = -8")).codes())
        .containsExactly("not-positive");
    buffer.close();
    assertThat(Inbox.next(editor.inbox.diagnostics(buffer.uri), any -> true).getDiagnostics())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void sitOnTheirTokenAfterAnEmoji(String lineEnd) {
    String text =
        Shops.paperWith("rate = lambda", "rate = /* 🔧🔧 */ lamda").replace("\n", lineEnd);
    Buffer buffer = editor.open(text);
    assertThat(buffer.diagnostics())
        .map(found -> buffer.text(found.getRange()))
        .containsExactly("lamda");
    assertThat(buffer.apply(buffer.fixes().get(0).getEdit()).codes()).isEmpty();
    assertThat(buffer.text()).isEqualTo(text.replace("lamda", "lambda"));
  }

  @Test
  void ofPastedTextAreThoseOfCheck() {
    String pasted =
        "\uFEFFparam te\u0301cnico\u00A0= \u22121\n" + Shops.paperWith("lambda)", "t\u00E9cnico)");
    Buffer buffer = editor.open(pasted);
    assertSameAsCheck(buffer);
    assertThat(buffer.at("rate = t|").definition())
        .map(buffer::text)
        .containsExactly("te\u0301cnico");
    assertThat(buffer.apply(buffer.format()).text())
        .isEqualTo(ModelFormatter.format(pasted).orElseThrow());
  }

  @Test
  void fadeWhatIsUnused() {
    Diagnostic unused = editor.open(Shops.PAPER + "param idleOne = 1").diagnostics().get(0);
    assertThat(unused.getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
    assertThat(unused.getTags()).containsExactly(DiagnosticTag.Unnecessary);
  }

  @Test
  void filesShareNoNames() {
    Buffer one = paper();
    Buffer same = paper();
    Buffer lacking = paperWith("param lambda = 0.3", "");
    assertThat(one.codes()).isEmpty();
    assertThat(same.codes()).isEmpty();
    assertThat(lacking.codes()).containsExactly("unknown-name");
    assertThat(one.at("param la|mbda").rename("x").getChanges()).containsOnlyKeys(one.uri);
  }

  @Test
  void anEditCancelsNoRequestAboutAnotherFile() {
    Buffer read = paper().at("rate = lam|bda");
    Buffer edited = paper();
    List<CompletableFuture<Hover>> hovers = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      hovers.add(read.service.hover(new HoverParams(read.id, read.cursor())));
      edited.type(Shops.paperWith("0.3", "0.2" + i));
    }
    assertThat(hovers)
        .map(hover -> Editor.await(hover).getContents().getRight().getValue())
        .allMatch(text -> text.endsWith("Value: 0.3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          spares spareCount        ; spares sparecount
          0.3                      ; 0,3
          1, 1, 1, 1, 1, 0.25      ; 1, 1, 0.25
          erlang                   ; erlnag
          lostProduction           ; lostproduction
          server slow              ; Server slow
          observing phasesHidden   ; observing phaseHidden
          """)
  void aQuickFixMendsTheUsualSlips(String right, String wrong) {
    Buffer buffer = paperWith(right, wrong);
    List<Diagnostic> before = buffer.diagnostics();
    CodeAction fix = buffer.fixes().get(0);
    assertThat(fix.getKind()).isEqualTo(CodeActionKind.QuickFix);
    assertThat(before).containsAll(fix.getDiagnostics());
    assertThat(buffer.apply(fix.getEdit()).codes()).isEmpty();
  }

  @Test
  void quickFixesAddMissingBlocks() {
    Buffer buffer = editor.open("model Empty\n");
    assertThat(buffer.codes()).containsExactly("missing-machines");
    buffer.apply(buffer.fixes().get(0).getEdit());
    assertThat(buffer.codes()).isEmpty();
  }

  @Test
  void quickFixesAreOnlyThoseOfThePlaceAndKindAskedFor() {
    Buffer buffer = paperWith("erlang", "erlnag");
    Range start = new Range(new Position(0, 0), new Position(0, 1));
    CodeActionContext onSave = new CodeActionContext(List.of(), List.of(CodeActionKind.Source));
    for (CodeActionParams params :
        List.of(
            new CodeActionParams(buffer.id, start, new CodeActionContext(List.of())),
            new CodeActionParams(buffer.id, buffer.whole(), onSave))) {
      assertThat(Editor.await(buffer.service.codeAction(params))).isEmpty();
    }
  }
}
