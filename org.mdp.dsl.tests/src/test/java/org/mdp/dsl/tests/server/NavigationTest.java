package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.StarterModel;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.References;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.model.PredefinedValue;

class NavigationTest extends WithEditor {
  /** Keywords as names, and one name for things of every kind. */
  private static final String AWKWARD =
      """
      model cost
      param cost = 2  param step = 1  param on = cost
      machines cost { spares step  failure exponential(rate = 0.1 / on) }
      server cost[cost] { repair exponential(rate = on) cost { active cost } }
      server on { repair exponential(rate = 1) }
      observation cost { cost.busy, on.status, broken >= cost }
      policy policy observing cost { on on  cost[cost] on when on.status == busy }
      solve cost observing cost
      evaluate policy
      sweep step in step..cost step on
      """;

  @Test
  void findsDefinitionsAndReferences() {
    Buffer buffer = paper().at("broken, sl|ow.status");
    Range use = buffer.references(false).get(0);
    Range definition = buffer.definition().get(0);
    assertThat(buffer.offset(definition.getStart())).isEqualTo(Shops.PAPER.indexOf("slow {"));
    assertThat(buffer.offset(use.getStart())).isEqualTo(Shops.PAPER.indexOf("slow.status"));
    assertThat(buffer.references(true)).containsExactly(definition, use);
    assertThat(buffer.highlights())
        .map(DocumentHighlight::getKind)
        .containsExactly(DocumentHighlightKind.Write, DocumentHighlightKind.Read);
  }

  @Test
  void findsADefinitionFromAnUnfinishedDeclaration() {
    Buffer buffer = editor.open(Shops.PAPER + "policy p { fast on when broken > spare|Count and");
    assertThat(buffer.definition()).map(buffer::text).containsExactly("spareCount");
  }

  @Test
  void everyDefinitionIsTheOneThatTheLanguageLinksTo() {
    for (String text : List.of(AWKWARD, Shops.PAPER, Shops.WIDE, StarterModel.text())) {
      Buffer buffer = editor.open(text);
      ParsedModel parsed = ModelParser.parse(text);
      assertThat(parsed.problems()).isEmpty();
      for (References.Reference reference : References.in(parsed.model())) {
        if (reference.target() instanceof PredefinedValue) {
          continue;
        }
        int use = reference.span().offset();
        buffer.at(text.substring(0, use) + "|");
        assertThat(buffer.definition())
            .as("the reference at %s", buffer.cursor())
            .map(range -> buffer.offset(range.getStart()))
            .containsExactly(Spans.name(reference.target()).offset());
      }
    }
  }

  @Test
  void renamesOnlyTheThingMeant() {
    Buffer buffer = editor.open(AWKWARD).at("server co|st");
    assertThat(buffer.apply(buffer.rename("técnico")).text())
        .isEqualTo(AWKWARD.replace("cost[", "técnico[").replace("cost.busy", "técnico.busy"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Param x = lambda", "param x = 1 2 lambda", "cost { fixed $lambda }"})
  void renamesTheUsesThatAnErrorHidesFromTheParser(String mistake) {
    Buffer buffer = editor.open(Shops.PAPER + mistake).at("param lam|bda");
    assertThat(buffer.apply(buffer.rename("mu")).text())
        .isEqualTo((Shops.PAPER + mistake).replace("lambda", "mu"));
  }

  @Test
  void renamingASecondDeclarationLeavesTheFirstItsUses() {
    Buffer buffer = editor.open(Shops.PAPER + "param lam|bda = 1");
    assertThat(buffer.apply(buffer.rename("other")).text())
        .isEqualTo(Shops.PAPER + "param other = 1");
  }

  @ParameterizedTest
  @CsvSource({
    "spareCount, Another param is already named",
    "broken, is a word of the language",
    "2fast, is not a name",
    "two words, is not a name"
  })
  void refusesANameThatWouldBreakTheModel(String name, String reason) {
    assertThatThrownBy(() -> paper().at("param lam|bda").rename(name)).hasMessageContaining(reason);
  }

  @Test
  void theLanguagesOwnWordsCannotBeRenamed() {
    Buffer buffer = paper().at("erl|ang");
    assertThat(
            Editor.await(
                buffer.service.prepareRename(new PrepareRenameParams(buffer.id, buffer.cursor()))))
        .isNull();
    assertThatThrownBy(() -> buffer.rename("x")).hasMessageContaining("Only a name");
  }

  @Test
  void outlinesTheDeclarationsEvenOneThatIsUnfinished() {
    List<DocumentSymbol> symbols =
        paperWith("lambda = 0.3", "lambda = (").outline().stream().map(Either::getRight).toList();
    assertThat(symbols)
        .map(DocumentSymbol::getName)
        .containsExactly(
            "RepairShop",
            "spareCount",
            "lambda",
            "machines",
            "slow",
            "fast",
            "cost",
            "phasesHidden",
            "full",
            "partial");
    assertThat(symbols.get(4).getChildren())
        .map(DocumentSymbol::getName)
        .containsExactly("repair", "cost");
    assertThat(symbols.get(1).getDetail()).isEqualTo("= 4");
    assertThat(symbols.get(9).getDetail()).isEqualTo("solve observing phasesHidden");
  }

  @Test
  void aClientWithoutTreesGetsAList() throws IOException {
    try (Editor plain = Editor.start(Editor.PLAIN)) {
      assertThat(plain.open(Shops.PAPER).outline()).hasSize(10).allMatch(Either::isLeft);
    }
  }

  @Test
  void foldsBlocksAndComments() {
    Buffer buffer =
        editor.open(
            "// a\n// b\nserver a {\n cost {\n  active 1 }\n}\n/* c\n*/\ncost { waiting 1 }");
    assertThat(buffer.folds())
        .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
        .containsExactly("0-1", "2-4", "3-4", "6-7");
  }

  @Test
  void coloursWordsByTheirRoleDespiteSyntaxErrors() {
    Buffer buffer =
        editor.open(
            "/* 🔧\r\n b */ param cost = 1\r\nserver a { repair fit(data = \"x\", phases = cost");
    assertThat(buffer.colours())
        .containsExactly(
            "/* 🔧:comment",
            " b */:comment",
            "param:keyword",
            "cost:variable",
            "=:operator",
            "1:number",
            "server:keyword",
            "a:class",
            "repair:property",
            "fit:function",
            "data:parameter",
            "=:operator",
            "\"x\":string",
            "phases:parameter",
            "=:operator",
            "cost:variable");
  }
}
