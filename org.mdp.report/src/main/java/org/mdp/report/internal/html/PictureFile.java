package org.mdp.report.internal.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/** A picture as an SVG file, which carries the style that a page would give it. */
public final class PictureFile {
  private static final Pattern COLOUR = Pattern.compile("var\\((--[\\w-]+)\\)");

  private PictureFile() {}

  public static String of(Element picture) {
    String[] box = picture.attributes().get("viewBox").split(" ", -1);
    picture.attr("xmlns", Parser.NamespaceSvg).attr("width", box[2]).attr("height", box[3]);
    picture
        .prependElement("rect", Parser.NamespaceSvg)
        .attr("class", "backdrop")
        .attr("width", box[2])
        .attr("height", box[3]);
    picture
        .prependElement("style", Parser.NamespaceSvg)
        .text(style("light") + "@media (prefers-color-scheme: dark) {" + style("dark") + "}");
    Document file = new Document("");
    file.outputSettings()
        .syntax(Document.OutputSettings.Syntax.xml)
        .escapeMode(Entities.EscapeMode.xhtml)
        .prettyPrint(false);
    return file.appendChild(picture).outerHtml() + "\n";
  }

  /** Many programs that show SVG know no CSS variables, so each is replaced by its colour. */
  private static String style(String mode) {
    String theme = Assets.read("theme.css");
    String rules = Assets.read("picture.css").replaceAll("/\\*.*\\*/", "").replaceAll("\\s+", " ");
    return COLOUR.matcher(rules).replaceAll(use -> colour(theme, use.group(1), mode));
  }

  private static String colour(String theme, String name, String mode) {
    Matcher value = Pattern.compile(name + ":.*--" + mode + ", (#\\w+)").matcher(theme);
    if (!value.find()) {
      throw new IllegalStateException("theme.css lacks " + name);
    }
    return value.group(1);
  }
}
