package org.mdp.dsl.tests.server;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** Gives the tests of a class one editor, as a user keeps one open for many files. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithEditor {
  final Editor editor = Editor.start(Editor.CAPABLE);

  @AfterAll
  final void closeEditor() throws IOException {
    editor.close();
  }

  Buffer paper() {
    return editor.open(Shops.PAPER);
  }

  Buffer paperWith(String old, String replacement) {
    return editor.open(Shops.paperWith(old, replacement));
  }
}
