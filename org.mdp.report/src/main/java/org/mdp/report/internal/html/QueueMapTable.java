package org.mdp.report.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.QueueMap;
import org.mdp.solver.result.QueueMap.Axis;
import org.mdp.solver.result.QueueMap.Cell;

/** One class's number broken against another's: a map of what comes first, and one of who is on. */
final class QueueMapTable {
  /** With more columns than this, a map needs the width of the page. */
  private static final int MOST_HALF_WIDTH_COLUMNS = 16;

  private static final int NARROW_ROOM = 56;

  /** No solver writes more cells along an axis, so this only bounds a damaged result. */
  private static final int MOST_CELLS = 64;

  /** How a cell is shown. Neighbours that look the same are joined. */
  private record CellStyle(String classes, String text, String brief, String tooltip) {}

  private static final CellStyle UNREACHED = new CellStyle("unreached", "", "", "never reached");

  private final QueueMap map;
  private final ActionLabels labels;
  private final Map<List<Integer>, Cell> cells = new HashMap<>();

  private QueueMapTable(QueueMap map, List<String> servers) {
    this.map = map;
    labels = new ActionLabels(new PolicyMap(servers, map.actions(), List.of(), 0));
    map.cells().stream()
        .filter(cell -> !cell.actions().isEmpty())
        .forEach(cell -> cells.put(List.of(cell.across(), cell.up()), cell));
  }

  /** A map that would be of one colour is left out. */
  static void append(Element parent, QueueMap map, List<String> servers) {
    QueueMapTable table = new QueueMapTable(map, servers);
    Element figures =
        Html.add(parent, "div", count(map.across()) > MOST_HALF_WIDTH_COLUMNS ? "" : "columns");
    if (map.cells().stream().anyMatch(cell -> !cell.first().isEmpty())) {
      table.draw(figures, "What is repaired first", table::first, "blank: they do not compete");
    }
    if (map.cells().stream().map(Cell::actions).distinct().count() > 1) {
      table.draw(figures, "Who is on", table::on, table.labels.key());
    }
  }

  private CellStyle first(Cell cell) {
    if (cell.first().isEmpty()) {
      return new CellStyle("shade-0", "", "", "they do not compete for a server");
    }
    String usual = cell.first().get(0);
    boolean across = usual.equals(map.across().machineClass());
    String more = cell.first().size() > 1 ? "*" : "";
    return new CellStyle(
        across ? "first-across" : "first-up",
        usual + more,
        (across ? "\u2192" : "\u2191") + more,
        String.join(", or ", cell.first()) + " first");
  }

  private CellStyle on(Cell cell) {
    int usual = cell.actions().get(0);
    boolean varies = cell.actions().size() > 1;
    return new CellStyle(
        "shade-" + labels.shade(usual),
        labels.full(usual) + (varies ? "*" : ""),
        labels.brief(usual) + (varies ? "*" : ""),
        (varies ? "usually " : "") + labels.full(usual));
  }

  private void draw(Element parent, String title, Function<Cell, CellStyle> look, String key) {
    Element figure = Html.add(parent, "figure", "map queues");
    figure.appendElement("figcaption").text(title);
    Html.note(figure, "\u2191 " + map.up().machineClass() + " broken");
    Element table = Html.emptyTable(figure, "");
    Element body = table.appendElement("tbody");
    for (int up = count(map.up()) - 1; up >= 0; up--) {
      Element line = body.appendElement("tr");
      line.appendElement("th").attr("scope", "row").text(start(map.up(), up));
      row(line, up, look);
    }
    Element foot = table.appendElement("tfoot").appendElement("tr");
    foot.appendElement("td");
    for (int across = 0; across < count(map.across()); across++) {
      foot.appendElement("th").attr("scope", "col").text(start(map.across(), across));
    }
    Html.add(figure, "p", "note across").text(map.across().machineClass() + " broken \u2192");
    Element legend = Html.add(figure, "p", "note key");
    legend.appendElement("span").text(key);
    if (body.text().matches(".*[\u2192\u2191].*")) {
      legend.appendElement("span").text("an arrow names the class of that axis");
    }
    if (cells.values().stream().map(look).anyMatch(each -> each.text().endsWith("*"))) {
      legend.appendElement("span").text("* usually; the rest of the state can change it");
    }
    if (cells.size() < count(map.across()) * count(map.up())) {
      MapTable.keyOfUnreached(legend);
    }
  }

  private void row(Element line, int up, Function<Cell, CellStyle> look) {
    int from = 0;
    while (from < count(map.across())) {
      CellStyle shown = lookAt(from, up, look);
      int end = from + 1;
      while (end < count(map.across()) && lookAt(end, up, look).equals(shown)) {
        end++;
      }
      Html.add(line, "td", shown.classes())
          .attr("colspan", "" + (end - from))
          .attr("title", shown.tooltip())
          .text(shown.text().length() < room(end - from) ? shown.text() : shown.brief());
      from = end;
    }
  }

  /** Returns about how many characters fit into so many columns of a narrow pane. */
  private int room(int columns) {
    return NARROW_ROOM * columns / (count(map.across()) + 1);
  }

  private CellStyle lookAt(int across, int up, Function<Cell, CellStyle> look) {
    Cell cell = cells.get(List.of(across, up));
    return cell == null ? UNREACHED : look.apply(cell);
  }

  private static int count(Axis axis) {
    return Math.min(MOST_CELLS, axis.cells());
  }

  /** A cell is named by the least number that it covers. */
  private static String start(Axis axis, int position) {
    return Long.toString((long) position * axis.step());
  }
}
