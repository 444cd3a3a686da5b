package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;

/** A model in which «guillemets» mark the token that a diagnostic should sit on. */
record Marked(String text, int offset, int length) {
  static Marked of(String marked) {
    int start = marked.indexOf('«');
    return new Marked(marked.replaceAll("[«»]", ""), start, marked.indexOf('»') - start - 1);
  }

  static Marked paperWith(String old, String marked) {
    return of(Models.paperWith(old, marked));
  }

  /** Asserts the one diagnostic of the model. */
  Compilation hasOnly(String code, String message) {
    Compilation compiled = Models.compile(text);
    assertThat(compiled.diagnostics())
        .extracting(Diagnostic::code)
        .as("%s", compiled.diagnostics())
        .containsExactly(code);
    Diagnostic found = compiled.diagnostics().get(0);
    String before = text.substring(0, offset);
    assertThat(found.message()).contains(message);
    assertThat(List.of(found.line(), found.column(), found.length()))
        .as("line, column and length of %s", found)
        .containsExactly(before.split("\n", -1).length, offset - before.lastIndexOf('\n'), length);
    assertThat(compiled.study().isEmpty()).isEqualTo(compiled.hasErrors());
    return compiled;
  }
}
