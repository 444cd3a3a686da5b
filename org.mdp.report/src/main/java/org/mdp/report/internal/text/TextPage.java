package org.mdp.report.internal.text;

import java.util.function.Consumer;
import org.mdp.report.internal.content.Table;

/** Writes blocks of text with one blank line between them, within the width. */
final class TextPage {
  static final String INDENT = "  ";

  private static final String HANGING = "    ";

  private final Consumer<String> out;
  private boolean started;
  private boolean gap;

  TextPage(Consumer<String> out) {
    this.out = out;
  }

  /** What comes next starts a new block. */
  TextPage gap() {
    gap = started;
    return this;
  }

  /** Wraps each of the text's lines, and keeps its indentation. Later pieces hang under it. */
  TextPage paragraph(String indent, String paragraph) {
    return wrapped(indent, paragraph, INDENT);
  }

  /** Lines of a model, which may be broken at any space and still be pasted. */
  TextPage source(String indent, String source) {
    return wrapped(indent, source, HANGING);
  }

  TextPage table(String indent, Table table) {
    TextTable.write(table, TerminalText.WIDTH - indent.length(), line -> line(indent + line));
    return this;
  }

  private TextPage wrapped(String indent, String lines, String hanging) {
    for (String raw : lines.lines().toList()) {
      String line = TerminalText.printable(raw);
      String body = line.stripLeading();
      String margin = indent + line.substring(0, line.length() - body.length());
      TerminalText.wrap(body, TerminalText.WIDTH - margin.length(), hanging)
          .forEach(piece -> line(margin + piece));
    }
    return this;
  }

  private void line(String line) {
    out.accept((gap ? "\n" : "") + line.stripTrailing() + "\n");
    started = true;
    gap = false;
  }
}
