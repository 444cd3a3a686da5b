package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.ModelFormatter;

class FormattingTest extends WithEditor {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void givesTheFormattersTextAndThenHasNoMoreToDo(String lineEnd) {
    String untidy =
        Shops.paperWith("spareCount = 4", "spareCount=4   // 🔧 keep me  ")
            .replace("    ", "\t\u00a0")
            .replace("\n", lineEnd)
            .stripTrailing();
    Buffer buffer = editor.open(untidy);
    buffer.apply(buffer.format());
    assertThat(buffer.text())
        .isEqualTo(ModelFormatter.format(untidy).orElseThrow())
        .contains("// 🔧 keep me");
    assertThat(buffer.format()).isEmpty();
  }

  @Test
  void formatsARangeAlone() {
    Buffer buffer = editor.open("param a=1\nparam b=2\n");
    Range second = new Range(new Position(1, 0), new Position(1, 9));
    buffer.apply(
        Editor.await(
            buffer.service.rangeFormatting(
                new DocumentRangeFormattingParams(
                    buffer.id, new FormattingOptions(4, true), second))));
    assertThat(buffer.text()).isEqualTo("param a=1\nparam b = 2\n");
  }

  @Test
  void leavesATextThatDoesNotParse() {
    assertThat(editor.open("param a=1\nserver   {").format()).isEmpty();
  }
}
