package org.mdp.report.internal.picture;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** An element of the picture, and the shapes that can be drawn into it. */
record Canvas(Element element) {
  static final int LINE_HEIGHT = 16;

  private static final int MOST_LINES = 4;

  /** Where an arrow points. */
  enum Direction {
    LEFT("l7 -3.5v7z"),
    RIGHT("l-7 -3.5v7z"),
    UP("l-3.5 7h7z"),
    DOWN("l-3.5 -7h7z");

    private final String head;

    Direction(String head) {
      this.head = head;
    }
  }

  static Canvas root() {
    return new Canvas(new Element("svg", Parser.NamespaceSvg).attr("class", "shop"));
  }

  Canvas group(String classes) {
    return new Canvas(add("g", classes));
  }

  /** Adds a part that an editor leads back to its declaration, such as "server:slow". */
  Canvas part(String declaration, String classes) {
    return new Canvas(add("g", classes).attr("data-declaration", legal(declaration)));
  }

  Element box(String classes, double x, double y, double width, double height, double radius) {
    return add("rect", classes)
        .attr("x", number(x))
        .attr("y", number(y))
        .attr("width", number(width))
        .attr("height", number(height))
        .attr("rx", number(radius));
  }

  /** Draws a frame behind all that has been drawn here. */
  void frame(String classes, double x, double y, double width, double height) {
    element.prependChild(box(classes, x, y, width, height, 8));
  }

  /** Draws a bar that is filled from the left, by a share from 0 to 1. */
  void fill(String classes, double x, double y, double width, double height, double share) {
    if (share * width >= 0.5) {
      box(classes, x, y, Math.min(1, share) * width, height, 2);
    }
  }

  /** Draws a path from a point, in SVG's own steps such as "h10v5". */
  void path(String classes, double x, double y, String steps) {
    add("path", classes).attr("d", "M" + number(x) + " " + number(y) + steps);
  }

  void arrowhead(double x, double y, Direction direction) {
    path("head", x, y, direction.head);
  }

  /** Draws a horizontal arrow. */
  void arrow(double from, double to, double y) {
    path("flow", from, y, "H" + number(to + (to > from ? -5 : 5)));
    arrowhead(to, y, to > from ? Direction.RIGHT : Direction.LEFT);
  }

  /** Draws one line of text. What does not fit is left to a tooltip. */
  void text(String classes, double x, double baseline, String text, double room) {
    String shown = TextWidths.shortened(text, room);
    Element line = add("text", classes).attr("x", number(x)).attr("y", number(baseline));
    line.text(legal(shown));
    if (!shown.equals(text)) {
      new Canvas(line).tooltip(text);
    }
  }

  /** Wraps the text below {@code top}, and gives the height that it took. */
  double paragraph(String classes, double x, double top, String text, double room) {
    List<String> lines = TextWidths.lines(text, room, MOST_LINES);
    for (int i = 0; i < lines.size(); i++) {
      text(classes, x, top + i * LINE_HEIGHT + 12, lines.get(i), room);
    }
    return lines.size() * LINE_HEIGHT;
  }

  void tooltip(String text) {
    add("title", "").text(legal(text));
  }

  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private Element add(String tag, String classes) {
    Element child = element.appendElement(tag, Parser.NamespaceSvg);
    return classes.isEmpty() ? child : child.attr("class", classes);
  }

  /** XML cannot hold every character that a name in a solver input can. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }
}
