package org.mdp.report.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.Findings;
import org.mdp.report.internal.content.MeasureTables;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.Point;
import org.mdp.report.internal.content.ServiceLevels;
import org.mdp.report.internal.content.SweepTable;
import org.mdp.report.internal.content.Table;
import org.mdp.solver.result.TaskResult;

/** A sweep's charts and table, and for each point the detail that points.js shows when chosen. */
final class SweepSection {
  private static final int MOST_ROWS = 500;
  private static final int BEST_ROWS = 30;
  private static final int MOST_UNFOLDED_ROWS = 20;

  /** The points' detail may add so many characters to the page. The best points come first. */
  private static final int ROOM_FOR_DETAIL = 300_000;

  /** A sweep too long to list has the detail of only so many points. */
  private static final int DETAILS_OF_LONG_SWEEP = 10;

  private final Overview overview;
  private final SweepTable sweep;

  private SweepSection(Overview overview) {
    this.overview = overview;
    sweep = new SweepTable(overview, MOST_ROWS, BEST_ROWS);
  }

  static void append(Element main, Overview overview) {
    new SweepSection(overview).append(main);
  }

  private void append(Element main) {
    Element section = Html.section(main, "sweep", sweep.title());
    Map<Point, Element> details = details();
    Element charts = Html.add(section, "div", "columns");
    new SweepCharts(overview).charts().forEach(chart -> Html.chart(charts, chart));
    Table table = sweep.table();
    boolean folded = table.rows().size() > MOST_UNFOLDED_ROWS;
    List<Element> rows =
        Html.table(folded ? Html.folded(section, "The points as a table") : section, table);
    sweep.notes().forEach(note -> Html.note(section, note));
    if (details.isEmpty()) {
      return;
    }
    Element chooser = Html.add(section, "p", "chooser").attr("hidden", true);
    Element choice =
        chooser.appendElement("label").text("Rules and measures at ").appendElement("select");
    choice.appendElement("option").val("").text("choose a point\u2026");
    Html.add(chooser.appendText(" "), "span", "note").text(hint(details.size()));
    for (int row = 0; row < rows.size(); row++) {
      Point point = sweep.points().get(row);
      Element detail = details.get(point);
      if (detail != null) {
        String place = overview.place(point.parameters());
        rows.get(row).attr("data-point", place);
        choice.appendElement("option").text(place);
        section.appendChild(detail.attr("data-point", place).attr("hidden", true));
      }
    }
  }

  private String hint(int details) {
    boolean all = sweep.isWhole() && details == sweep.bestFirst().size();
    return "or click its row or marker."
        + (all
            ? ""
            : " The page holds the best "
                + Numbers.count(details, "point")
                + "; solve another with --set.");
  }

  private Map<Point, Element> details() {
    Map<Point, Element> details = new HashMap<>();
    int room = ROOM_FOR_DETAIL;
    for (Point point : sweep.bestFirst()) {
      if (room < 0 || (!sweep.isWhole() && details.size() == DETAILS_OF_LONG_SWEEP)) {
        break;
      }
      Element detail = detail(point.results());
      details.put(point, detail);
      room -= detail.outerHtml().length();
    }
    return details;
  }

  private static Element detail(List<TaskResult> results) {
    Element detail = new Element("section").attr("class", "point");
    for (TaskResult result : results) {
      Html.list(detail, "findings", Findings.ofOne(result, result.name()));
      Html.list(
          detail,
          "notices",
          result.warnings().stream()
              .map(warning -> result.name() + ": " + warning.message())
              .toList());
      AnswerSection.rule(detail, result);
    }
    MeasureTables tasks = new MeasureTables(results);
    Element columns = Html.add(detail, "div", "columns");
    Element left = columns.appendElement("div");
    ServiceLevels.table("Service", results).ifPresent(table -> Html.table(left, table));
    tasks.costs().ifPresent(table -> Html.table(left, table));
    tasks
        .measures()
        .ifPresent(table -> Html.table(left.childrenSize() == 0 ? left : columns, table));
    tasks.byClassAndServer().forEach(table -> Html.table(detail, table));
    return detail;
  }
}
