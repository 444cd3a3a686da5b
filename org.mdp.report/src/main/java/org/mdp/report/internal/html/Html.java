package org.mdp.report.internal.html;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.Table;

/**
 * The page's building blocks. All content goes in as text nodes and attributes, never as markup.
 */
final class Html {
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private Html() {}

  static Element add(Element parent, String tag, String classes) {
    Element child = parent.appendElement(tag);
    return classes.isEmpty() ? child : child.attr("class", classes);
  }

  static Element section(Element parent, String topic, String heading) {
    Element section = add(parent, "section", topic);
    section.appendElement("h2").text(heading);
    return section;
  }

  static Element folded(Element parent, String summary) {
    Element details = parent.appendElement("details");
    details.appendElement("summary").text(summary);
    return details;
  }

  static void note(Element parent, String text) {
    add(parent, "p", "note").text(text);
  }

  static void list(Element parent, String classes, List<String> items) {
    if (!items.isEmpty()) {
      Element list = add(parent, "ul", classes);
      items.forEach(item -> list.appendElement("li").text(item));
    }
  }

  static void source(Element parent, String source) {
    Element block = parent.appendElement("pre");
    source.lines().forEach(line -> block.appendElement("span").text(line + "\n"));
  }

  /**
   * Adds a table in a frame that scrolls sideways, by keyboard too, where the pane is too narrow.
   */
  static Element emptyTable(Element parent, String classes) {
    return add(add(parent, "div", "scroll").attr("tabindex", "0"), "table", classes);
  }

  /** Gives the rows of its body. */
  static List<Element> table(Element parent, Table table) {
    Element element = emptyTable(parent, "");
    Element head = element.appendElement("thead").appendElement("tr");
    for (Table.Column column : table.columns()) {
      add(head, column.title().isEmpty() ? "td" : "th", column.numeric() ? "number" : "")
          .text(column.title());
    }
    Element body = element.appendElement("tbody");
    for (Table.Row row : table.rows()) {
      Element line = add(body, "tr", row.stressed() ? "stressed" : "");
      for (int i = 0; i < row.cells().size(); i++) {
        add(line, "td", table.columns().get(i).numeric() ? "number" : "").text(row.cells().get(i));
      }
    }
    return body.children();
  }

  /** Adds a figure that the page's script fills. Without script it stays hidden. */
  static void chart(Element parent, Chart chart) {
    Element figure = add(parent, "figure", "chart").attr("data-chart", GSON.toJson(chart));
    figure.appendElement("figcaption").text(chart.title());
  }
}
