package org.mdp.report.internal.html;

import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.FitSummary;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.PolicyTables;
import org.mdp.report.internal.content.Service;
import org.mdp.report.internal.content.SideBySide;
import org.mdp.report.internal.content.SimulationCheck;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.TaskResult;

/**
 * A model's results as a page: the answer, then the sweep, the shop, the policies and the detail.
 */
public final class ResultPage {
  private static final int MOST_POLICY_ROWS = 100;

  private final Overview overview;
  private final Document document = Document.createShell("");
  private final Element main = document.body().appendElement("main");

  private ResultPage(ModelResult result) {
    overview = new Overview(result);
  }

  public static String of(ModelResult result) {
    Document document = withoutAssets(result);
    Assets.embed(document, document.selectFirst(".chart, .chooser") != null);
    return document.outerHtml() + "\n";
  }

  /** The page before it has its style and scripts. All that it shows is in its {@code main}. */
  public static Document withoutAssets(ModelResult result) {
    return new ResultPage(result).build();
  }

  private Document build() {
    head();
    AnswerSection.append(main, overview);
    if (overview.isSweep()) {
      SweepSection.append(main, overview);
    }
    ShopSection.append(main, overview);
    overview.featured().forEach(this::policy);
    sideBySide();
    simulations();
    overview.result().fits().forEach(this::fit);
    document.outputSettings().prettyPrint(false);
    return document;
  }

  private void head() {
    document.prependChild(new DocumentType("html", "", ""));
    document.expectFirst("html").attr("lang", "en");
    document.head().appendElement("meta").attr("charset", "utf-8");
    document
        .head()
        .appendElement("meta")
        .attr("name", "viewport")
        .attr("content", "width=device-width, initial-scale=1");
    document.title(overview.result().model() + ": results");
    Element header = main.appendElement("header");
    header.appendElement("h1").text(overview.result().model());
    String parameters = overview.fixedParameters();
    boolean service = overview.isFree() || overview.featured().stream().anyMatch(Service::isAsked);
    String subject =
        !service
            ? "Long-run average cost"
            : overview.isFree() ? "Service" : "Service and long-run cost";
    Html.note(
        header,
        subject
            + (parameters.isEmpty() ? "" : " at " + parameters)
            + (overview.isFree() ? ". The model states no costs." : ""));
  }

  private void policy(TaskResult result) {
    PolicyDescription policy = PolicyTables.ofShop(result);
    if (policy == null) {
      return;
    }
    Element section = Html.section(main, "policy", "Policy of " + overview.label(result));
    policy.queueMaps().forEach(map -> QueueMapTable.append(section, map, policy.map().servers()));
    if (policy.queueMaps().isEmpty()) {
      MapTable.append(section, policy.map());
    } else if (policy.map().actions().size() > 1) {
      MapTable.append(Html.folded(section, "Who is on, by the servers' statuses"), policy.map());
    }
    PolicyTable table = PolicyTables.commonest(policy.table(), MOST_POLICY_ROWS);
    if (!table.rows().isEmpty()) {
      Element details = Html.folded(section, "The policy as a table");
      Html.table(details, PolicyTables.ranges(table));
      PolicyTables.omission(table).ifPresent(note -> Html.note(details, note));
    }
  }

  private void sideBySide() {
    SideBySide tasks = new SideBySide(overview.featured());
    String where = overview.scope();
    tasks
        .costs()
        .ifPresent(
            table -> {
              Element section = Html.section(main, "costs", "Where the cost goes" + where);
              Element columns = Html.add(section, "div", "columns");
              Html.chart(columns, DetailCharts.costs(overview, tasks));
              Html.table(columns, table);
            });
    tasks
        .measures()
        .ifPresent(
            table -> {
              Element section = Html.section(main, "measures", "How the shop runs" + where);
              Element columns = Html.add(section, "div", "columns");
              Html.chart(columns, DetailCharts.broken(overview, tasks));
              Html.table(columns, table);
              tasks.stations().forEach(each -> Html.table(section, each));
            });
  }

  private void simulations() {
    for (SimulationCheck check : SimulationCheck.of(overview)) {
      Element section = Html.section(main, "simulation", check.title());
      section.appendElement("p").text(check.verdict());
      if (!check.table().rows().isEmpty()) {
        Html.table(section, check.table());
      }
    }
  }

  private void fit(FittedTime fit) {
    FitSummary summary = new FitSummary(fit);
    Element section = Html.section(main, "fit", summary.title());
    Element columns = Html.add(section, "div", "columns");
    Html.chart(columns, DetailCharts.fit(fit));
    Element figures = columns.appendElement("div");
    Html.table(figures, summary.moments());
    for (List<String> notes : List.of(summary.quality(), summary.notes())) {
      notes.forEach(note -> Html.note(figures, note));
    }
    Html.source(section, summary.source());
  }
}
