package org.mdp.dsl.ui.internal.editor;

import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The server's Markdown, as the simple HTML that Eclipse's pop-ups read. */
final class Markdown {
  private static final Parser PARSER = Parser.builder().build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder().escapeHtml(true).build();

  private Markdown() {}

  /** Escapes text that is no Markdown, in which the stars of a product must stay. */
  static String escaped(String text) {
    return RENDERER.render(new Text(text));
  }

  static String html(String markdown) {
    // They have no font for code, which is therefore set in bold.
    return RENDERER
        .render(PARSER.parse(markdown))
        .replaceAll("<pre><code[^>]*>", "<pre>")
        .replace("\n</code></pre>", "</pre>")
        .replaceAll("<(/?)code>", "<$1b>");
  }
}
