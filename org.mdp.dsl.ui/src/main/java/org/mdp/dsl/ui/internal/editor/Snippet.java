package org.mdp.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.mdp.dsl.ui.internal.document.Places;

/**
 * A completion's text, and the places in it that Tab visits.
 *
 * @param stops by their number; the places of one number are edited together, and 0 is the last
 */
record Snippet(String text, SortedMap<Integer, List<IRegion>> stops) {
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?<escaped>[$}\\\\])"
              + "|\\$(?<bare>[0-9]{1,4})"
              + "|\\$\\{(?<number>[0-9]{1,4})"
              + "(?::(?<text>(?:\\\\.|[^}\\\\])*+)|\\|(?<choice>[^,|]*)[^|]*\\|)?}");

  static Snippet plain(String text) {
    return new Snippet(text, new TreeMap<>());
  }

  static Snippet parse(String source) {
    StringBuilder text = new StringBuilder();
    SortedMap<Integer, List<IRegion>> stops = new TreeMap<>();
    Matcher markup = MARKUP.matcher(source);
    while (markup.find()) {
      markup.appendReplacement(text, "");
      if (markup.group("escaped") != null) {
        text.append(markup.group("escaped"));
        continue;
      }
      int number = Integer.parseInt(either(markup, "bare", "number"));
      List<IRegion> places = stops.computeIfAbsent(number, unused -> new ArrayList<>());
      String filling =
          places.isEmpty()
              ? either(markup, "text", "choice").replaceAll("\\\\(.)", "$1")
              : text.substring(places.get(0).getOffset(), Places.end(places.get(0)));
      places.add(new Region(text.length(), filling.length()));
      text.append(filling);
    }
    return new Snippet(markup.appendTail(text).toString(), stops);
  }

  /** Returns where the caret ends. */
  int exit() {
    List<IRegion> last = stops.get(0);
    return last == null ? text.length() : last.get(0).getOffset();
  }

  private static String either(Matcher markup, String group, String other) {
    return Objects.requireNonNullElse(
        markup.group(group), Objects.requireNonNullElse(markup.group(other), ""));
  }
}
