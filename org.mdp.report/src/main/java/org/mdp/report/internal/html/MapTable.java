package org.mdp.report.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyMap.Span;

/**
 * A policy as a map of the number broken against the servers' statuses. Numbers that no row tells
 * apart share a column, so a long queue takes no room from the thresholds.
 */
final class MapTable {
  /** About so many characters fit across the page at its widest. */
  private static final int ROOM = 105;

  private final PolicyMap map;
  private final ActionLabels labels;

  /** It holds where each column begins, and where the last one has ended. */
  private final NavigableSet<Long> edges = new TreeSet<>();

  private MapTable(PolicyMap map) {
    this.map = map;
    labels = new ActionLabels(map);
    for (Span span : spans()) {
      edges.add((long) span.from());
      edges.add(span.to() + 1L);
    }
  }

  static void append(Element parent, PolicyMap map) {
    MapTable table = new MapTable(MapCells.joined(map));
    if (!table.edges.isEmpty()) {
      Element figure = Html.add(parent, "figure", table.namesFit() ? "map roomy" : "map");
      figure.appendElement("figcaption").text("Who is on after a decision");
      Element grid = Html.emptyTable(figure, "");
      table.head(grid.appendElement("thead"));
      Element body = grid.appendElement("tbody");
      table.map.rows().forEach(row -> table.row(body.appendElement("tr"), row));
      table.key(Html.add(figure, "p", "note key"));
    }
  }

  private void head(Element head) {
    Element top = head.appendElement("tr");
    top.appendElement("th").attr("colspan", "" + map.servers().size()).text("Status now");
    top.appendElement("th").attr("colspan", "" + (edges.size() - 1)).text("Machines broken");
    Element names = head.appendElement("tr");
    map.servers().forEach(server -> Html.add(names, "th", "status").text(server));
    List<Long> starts = new ArrayList<>(edges);
    for (int column = 0; column + 1 < starts.size(); column++) {
      Html.add(names, "th", "range").text(range(starts.get(column), starts.get(column + 1) - 1));
    }
  }

  private void row(Element line, PolicyMap.Row row) {
    row.statuses()
        .forEach(status -> Html.add(line, "th", "status").attr("scope", "row").text(status));
    long next = edges.first();
    for (Span span : row.spans()) {
      if (span.from() > next) {
        cell(line, next, span.from());
      }
      fill(cell(line, span.from(), span.to() + 1L), span);
      next = span.to() + 1L;
    }
    if (next < edges.last()) {
      cell(line, next, edges.last());
    }
  }

  private Element cell(Element line, long from, long end) {
    int columns = columns(from, end);
    Element cell = line.appendElement("td");
    return columns > 1 ? cell.attr("colspan", "" + columns) : cell;
  }

  private void fill(Element cell, Span span) {
    String where = range(span.from(), span.to()) + " broken: ";
    if (!span.reached()) {
      cell.attr("class", "unreached").attr("title", where + "never reached");
      return;
    }
    int usual = span.actions().get(0);
    String more = span.actions().size() > 1 ? "*" : "";
    cell.attr("class", "shade-" + labels.shade(usual));
    cell.attr("title", where + span.actions().stream().map(labels::full).collect(joining(", or ")));
    Html.add(cell, "span", "full").text(labels.full(usual) + more);
    Html.add(cell, "span", "brief").text(labels.brief(usual) + more);
  }

  private void key(Element key) {
    Html.add(key, "span", "brief").text(labels.key());
    if (spans().stream().anyMatch(span -> span.reached() && span.actions().size() > 1)) {
      key.appendElement("span").text("* usually; phases or other values can change it");
    }
    if (spans().stream().anyMatch(span -> !span.reached())) {
      keyOfUnreached(key);
    }
    Element blank = key.appendElement("span");
    Html.add(blank, "span", "swatch");
    blank.appendText("cannot occur");
    if (map.omittedRows() > 0) {
      key.appendElement("span").text(Numbers.count(map.omittedRows(), "rarer row") + " not shown");
    }
  }

  static void keyOfUnreached(Element key) {
    Element entry = key.appendElement("span");
    Html.add(entry, "span", "unreached swatch");
    entry.appendText("never reached");
  }

  /** Tells whether each cell can hold its servers' names in full, on two lines at most. */
  private boolean namesFit() {
    int statuses = 0;
    for (PolicyMap.Row row : map.rows()) {
      statuses = Math.max(statuses, row.statuses().stream().mapToInt(s -> s.length() + 3).sum());
    }
    double column = (ROOM - statuses) / (edges.size() - 1.0);
    for (Span span : spans()) {
      List<String> on = span.reached() ? map.actions().get(span.actions().get(0)) : List.of();
      int widest = on.stream().mapToInt(String::length).max().orElse(0);
      int needed = (widest + 3) * ((on.size() + 1) / 2);
      if (needed > column * columns(span.from(), span.to() + 1L)) {
        return false;
      }
    }
    return true;
  }

  private int columns(long from, long end) {
    return edges.subSet(from, Math.max(from, end)).size();
  }

  private List<Span> spans() {
    return map.rows().stream().flatMap(row -> row.spans().stream()).toList();
  }

  private static String range(long from, long to) {
    return from == to ? "" + from : from + "\u2013" + to;
  }
}
