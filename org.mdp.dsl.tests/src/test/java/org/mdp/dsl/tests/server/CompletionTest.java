package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.internal.syntax.GrammarParser;

class CompletionTest extends WithEditor {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          machines 3 { | }                                    ; spares failure spareFailure
          machines 3 { sp| failure exponential(rate = 1) }    ; spares spareFailure
          server c { repair erlang(phases = 2, rate = 1) |    ; setup switchOff cost
          server c { cost { active 1  | repairing 2 } }       ; activation
          cost { waiting 1 |                                  ; lostProduction fixed extra
          machines 3 { failure |                              ; exponential exponential(mean)
          server c { repair erlang(|                          ; phases rate mean
          server c { repair erlang(rate = 1, |) }             ; phases
          server c { repair fit(|, sd = 1) }                  ; mean
          server c { repair fit(data = "a.csv", c|            ; column start end unit where open count sheet dates badRows phases
          observation o { slow.|                              ; status phase off idle busy
          server crew[2] {} observation o { crew.b| }         ; off idle busy
          policy p { |                                        ; slow fast
          policy p { slow |                                   ; on
          policy p { slow on |                                ; when slow fast
          policy p { slow on when fast.status != |            ; off idle busy
          solve other |                                       ; observing using
          solve other observing |                             ; phasesHidden
          solve other observing phasesHidden using h|         ; valueIteration hordijkLoeve
          policy mine {} evaluate |                           ; mine
          sweep |                                             ; spareCount lambda
          sweep lambda |                                      ; in
          sweep lambda in 1..2 |                              ; step
          """)
  void proposesJustWhatMayFollow(String typed, String labels) {
    assertThat(editor.open(Shops.PAPER + typed).labels()).containsExactly(labels.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"// a comment |", "/* se| */", "param |", "param x = 0.|", "server ne|"})
  void proposesNothingInCommentsNumbersAndNewNames(String typed) {
    assertThat(editor.open(Shops.PAPER + typed).labels()).isEmpty();
  }

  @Test
  void proposesTheDeclarationsThatMayStillBeAdded() {
    assertThat(editor.open("|").labels()).contains("model", "machines", "server", "cost", "solve");
    assertThat(editor.open(Shops.PAPER + "se|").labels())
        .contains("server", "param", "sweep")
        .doesNotContain("model", "machines", "cost", "spares");
  }

  @Test
  void aNewLineIsFirstOfferedWhatStartsALine() {
    assertThat(editor.open(Shops.PAPER + "solve other\nobs|").labels())
        .containsSubsequence("observation", "observing");
    assertThat(editor.open(Shops.PAPER + "policy p {\n slow on\n |").labels())
        .containsExactly("slow", "fast", "when");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          server c { cost { repairing $40  | } }              ; activation active
          server c { repair erlang(phases 2) ⏎ cost { active 1 | ; repairing activation
          server c { repair erlang(phases = 2 ⏎ cost { |      ; repairing activation active
          policy p { slow on when broken = 2 ⏎ fast |         ; on
          machines 3 { spares 1,5 ⏎ failure exponential(|     ; rate mean
          """)
  void aSlipBeforeTheCursorDoesNoHarm(String typed, String labels) {
    assertThat(editor.open("param = (\n" + Shops.PAPER + typed.replace("⏎", "\n")).labels())
        .containsExactly(labels.split(" ", -1));
  }

  /** A client would take Enter as accepting a proposal, and join two lines. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "policy p { slow on|",
        "param lambda2 = 1  param x = lambda|",
        "solve s observing phasesHidden|"
      })
  void proposesNothingAfterAWholeWord(String typed) {
    assertThat(editor.open(Shops.PAPER + typed).labels()).isEmpty();
    Buffer before = editor.open(Shops.PAPER + typed.replaceFirst(".\\|", "|"));
    CompletionList list =
        Editor.await(before.service.completion(new CompletionParams(before.id, before.cursor())))
            .getRight();
    assertThat(list.getItems()).isNotEmpty();
    assertThat(list.isIncomplete()).isTrue();
  }

  @Test
  void everyDeclarationOfTheGrammarHasATemplate() {
    List<String> keywords = new ArrayList<>();
    for (RuleCall call :
        GrammarUtil.containedRuleCalls(GrammarParser.GRAMMAR.getDeclarationRule())) {
      keywords.add(GrammarUtil.containedKeywords(call.getRule()).get(0).getValue());
    }
    List<CompletionItem> items = editor.open("|").completions();

    assertThat(items)
        .map(CompletionItem::getLabel)
        .filteredOn(label -> !label.contains(" "))
        .containsExactlyInAnyOrderElementsOf(keywords);
    assertThat(items)
        .allMatch(
            item ->
                item.getInsertTextFormat() == InsertTextFormat.Snippet
                    && item.getDocumentation() != null);
  }

  @Test
  void aNumberMayUseParamsButNotTheState() {
    assertThat(paperWith("spares spareCount", "spares |").labels())
        .startsWith("spareCount", "lambda")
        .contains("min")
        .doesNotContain("broken");
    assertThat(paperWith("lambda = 0.3", "lambda = 2 * |").labels())
        .contains("spareCount")
        .doesNotContain("lambda");
  }

  @Test
  void aPolicyIsFirstOfferedWhatItObserves() {
    assertThat(
            editor.open(Shops.PAPER + "policy p observing phasesHidden { slow on when |").labels())
        .startsWith("broken", "slow.status", "fast.status")
        .contains("working", "spareCount");
  }

  @Test
  void aSnippetReplacesTheWordThatIsBeingTyped() {
    Buffer buffer = paperWith("erlang(phases = 4, rate = 8)", "erl|");
    CompletionItem item = buffer.completion("erlang");
    TextEdit edit = item.getTextEdit().getLeft();
    assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.Snippet);
    assertThat(buffer.text(edit.getRange())).isEqualTo("erl");
    assertThat(edit.getNewText()).isEqualTo("erlang(phases = ${1:2}, rate = ${2:1})");
  }

  @Test
  void aWordThatHasItsArgumentsGetsNoSecondSet() {
    assertThat(
            paperWith("erlang", "erl|").completion("erlang").getTextEdit().getLeft().getNewText())
        .isEqualTo("erlang");
  }

  @Test
  void withoutSnippetsThePlainTemplatesMakeAValidModel() throws IOException {
    try (Editor plain = Editor.start(Editor.PLAIN)) {
      Buffer buffer = plain.open("|");
      for (String keyword : List.of("model", "machines", "server", "cost", "solve")) {
        CompletionItem item = buffer.completion(keyword);
        assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.PlainText);
        buffer.apply(List.of(item.getTextEdit().getLeft())).type(buffer.text() + "\n|");
      }
      assertThat(buffer.codes()).isEmpty();
    }
  }

  @Test
  void proposesTheLogsBesideTheModel(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("times.csv"), "1\n");
    Files.writeString(folder.resolve("picture.png"), "");
    String uri = folder.resolve("shop.mdpm").toUri().toString();
    assertThat(editor.open(uri, Shops.FITTED.replace("times.csv", "t|")).labels())
        .containsExactly("times.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          erlang(|                              ; erlang(phases, rate)     ; phases
          erlang(mean = 1|, phases = 2) }       ; erlang(phases, mean)     ; mean
          erlang(phases = 2, |                  ; erlang(phases, rate)     ; rate
          coxian(rates = [1, 2, |               ; coxian(rates, continue)  ; rates
          fit(data = "a.csv", |                 ; fit(data, column, start, end, unit, where, open, count, sheet, dates, badRows, phases) ; column
          erlang(phases = max(1, |              ; max(first, second, ...)  ; second
          erlang(phases = max(1, 2)|            ; erlang(phases, rate)     ; phases
          """)
  void signatureHelpFollowsTheArgumentsByName(String typed, String label, String argument) {
    SignatureHelp help = editor.open("server a { repair " + typed).signatures();
    SignatureInformation active = help.getSignatures().get(help.getActiveSignature());
    assertThat(active.getLabel()).isEqualTo(label);
    assertThat(active.getParameters().get(help.getActiveParameter()).getLabel().getLeft())
        .isEqualTo(argument);
  }

  @Test
  void thereIsNoSignatureOutsideACall() {
    assertThat(paper().at("rate = 8)|").signatures()).isNull();
  }
}
