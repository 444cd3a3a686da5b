package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.ModelCompiler;

/** Every request gets its answer, whatever the text. */
class AnyTextTest extends WithEditor {
  private static final String EVERY_CONSTRUCT =
      """
      param n = 2 /* 🔧 */
      server c[n] { repair fit(data = "a.csv") }
      observation o { min(c.busy, n) > -1 } decide at every event
      policy p observing o { c[n] on when not (c.idle == 0) }
      solve s observing o using hordijkLoeve
      evaluate p
      sweep n in 1..3 step 1
      """;

  /** Every cut inside a word is alike, so the text is cut after its first letter and at its end. */
  private static final Pattern CUT = Pattern.compile("\\b[a-zA-Z]|[a-zA-Z]+|\\s+|.");

  /** Many texts differ only in layout or in an unfinished comment, and one solve does for them. */
  private final Set<JsonArray> solved = new HashSet<>();

  @Test
  void everyRequestOnEveryTruncation() {
    for (String model : List.of(Shops.PAPER, EVERY_CONSTRUCT, Shops.WIDE)) {
      Buffer buffer = editor.open("");
      askEverything(buffer);
      for (MatchResult cut : CUT.matcher(model).results().toList()) {
        askEverything(buffer.type(model.substring(0, cut.end())));
      }
    }
  }

  static List<String> models() {
    return List.of(Shops.PAPER + EVERY_CONSTRUCT, Shops.WIDE);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("models")
  void everyRequestOnSeededMistakes(String model) {
    Random random = new Random(2001);
    List<String> pieces = List.of(model.split("(?<=[ \n(.\\[])", -1));
    Buffer buffer = editor.open("");
    for (int i = 0; i < 80; i++) {
      List<String> edited = new ArrayList<>(pieces);
      edited.set(random.nextInt(pieces.size()), "");
      edited.set(
          random.nextInt(pieces.size()), pieces.get(random.nextInt(pieces.size())).strip() + "| ");
      askEverything(buffer.type(String.join("", edited)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "min(", "-", "not ", "{", "1 + "})
  void nestingPastTheLimitIsADiagnostic(String opening) {
    Buffer buffer = editor.open("param x = " + opening.repeat(60_000));
    assertThat(buffer.codes()).containsExactly("limit-exceeded");
    assertThat(buffer.lensTitles()).contains("Solve");
    assertThat(buffer.labels()).doesNotContain("x");
    assertThat(buffer.at("param |x").hover()).contains("param x");
  }

  @Test
  void nestingUpToTheLimitIsEvaluated() {
    String nested = "(".repeat(190) + "lambda" + ")".repeat(190);
    Buffer buffer = paperWith("rate = lambda", "ra|te = " + nested);
    assertThat(buffer.codes()).isEmpty();
    assertThat(buffer.hover()).contains("Value here: 0.3");
  }

  @Test
  void aPositionPastTheEndOrAClosedDocumentIsNoFault() {
    Buffer buffer = paper().at("param lam|bda");
    Hover hover =
        Editor.await(buffer.service.hover(new HoverParams(buffer.id, new Position(4, 999))));
    assertThat(hover).isNull();
    buffer.close();
    assertThat(buffer.hover()).isEmpty();
    assertThat(buffer.colours()).isEmpty();
  }

  private void askEverything(Buffer buffer) {
    DiagnosticsTest.assertSameAsCheck(buffer);
    for (CompletionItem item : buffer.completions()) {
      Range replaced = item.getTextEdit().getLeft().getRange();
      assertThat(buffer.offset(buffer.cursor()))
          .isBetween(buffer.offset(replaced.getStart()), buffer.offset(replaced.getEnd()));
    }
    SignatureHelp help = buffer.signatures();
    assertThat(help == null || !help.getSignatures().isEmpty()).isTrue();
    assertThat(buffer.hover()).doesNotContain("null");
    assertThat(buffer.fixes()).allMatch(fix -> fix.getEdit().getChanges().containsKey(buffer.uri));
    assertThat(buffer.format()).allMatch(edit -> buffer.text(edit.getRange()).isBlank());
    assertThat(buffer.folds())
        .allMatch(fold -> fold.getEndLine() <= buffer.whole().getEnd().getLine());
    assertThat(buffer.colours()).noneMatch(colour -> colour.contains("\n"));
    assertThat(buffer.lenses()).allMatch(lens -> lens.getCommand().startsWith("mdpm."));
    for (Either<SymbolInformation, DocumentSymbol> each : buffer.outline()) {
      assertThat(buffer.text(each.getRight().getRange())).contains(each.getRight().getName());
    }
    askAboutNames(buffer);
    askForCommands(buffer);
  }

  private static void askAboutNames(Buffer buffer) {
    List<Range> references = buffer.references(true);
    assertThat(references).containsAll(buffer.definition());
    Position cursor = buffer.cursor();
    assertThat(buffer.highlights()).hasSameSizeAs(references);
    if (Editor.await(buffer.service.prepareRename(new PrepareRenameParams(buffer.id, cursor)))
        != null) {
      assertThat(buffer.rename("renamed").getChanges().get(buffer.uri)).hasSameSizeAs(references);
    }
  }

  private void askForCommands(Buffer buffer) {
    assertThat(buffer.execute("mdpm.tasks").getAsJsonArray("tasks")).isNotEmpty();
    if (ModelCompiler.compile(buffer.text(), null, Map.of()).hasErrors()) {
      for (String command : List.of("mdpm.solve", "mdpm.simulate", "mdpm.generate")) {
        assertThatThrownBy(() -> buffer.execute(command)).hasMessageStartingWith("The model has ");
      }
    } else {
      JsonArray inputs = buffer.execute("mdpm.generate").getAsJsonArray("files");
      assertThat(inputs).isNotEmpty();
      if (!solved.add(inputs)) {
        return;
      }
      assertThat(buffer.execute("mdpm.solve").getAsJsonObject("result").getAsJsonArray("results"))
          .map(result -> result.getAsJsonObject().get("status").getAsString())
          .isNotEmpty()
          .isSubsetOf("optimal", "evaluated");
    }
  }
}
