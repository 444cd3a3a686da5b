package org.mdp.report.internal.html;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.FitSummary;
import org.mdp.report.internal.content.MeasureTables;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.PolicyTables;
import org.mdp.report.internal.content.ServiceLevels;
import org.mdp.report.internal.content.SimulationCheck;
import org.mdp.report.internal.content.Table;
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
  private final Document document = emptyDocument();
  private final Element main = document.body().appendElement("main");

  private ResultPage(Overview overview) {
    this.overview = overview;
  }

  public static String of(ModelResult result) {
    Document document = withoutAssets(new Overview(result));
    Assets.embed(document, document.selectFirst(".chart, .chooser") != null);
    return document.outerHtml() + "\n";
  }

  /** Builds the page without its style and scripts. All that it shows is in its {@code main}. */
  public static Document withoutAssets(Overview overview) {
    return new ResultPage(overview).build();
  }

  public static Document emptyDocument() {
    Document document = Document.createShell("");
    document.outputSettings().prettyPrint(false);
    document.prependChild(new DocumentType("html", "", ""));
    document.expectFirst("html").attr("lang", "en");
    document.head().appendElement("meta").attr("charset", "utf-8");
    return document;
  }

  private Document build() {
    head();
    AnswerSection.append(main, overview);
    if (overview.isSweep()) {
      SweepSection.append(main, overview);
    }
    ShopSection.append(main, overview);
    overview.featured().forEach(this::policy);
    measureTables();
    simulations();
    overview.result().fits().forEach(this::fit);

    return document;
  }

  private void head() {

    document
        .head()
        .appendElement("meta")
        .attr("name", "viewport")
        .attr("content", "width=device-width, initial-scale=1");
    document.title(overview.result().model() + ": results");
    Element header = main.appendElement("header");
    header.appendElement("h1").text(overview.result().model());
    String parameters = overview.fixedParameters();
    boolean service =
        overview.isFree() || overview.featured().stream().anyMatch(ServiceLevels::isAsked);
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

  private void measureTables() {
    MeasureTables tasks = new MeasureTables(overview.featured());

    tasks
        .costs()
        .ifPresent(
            table ->
                charted(
                    "costs", "Where the cost goes", DetailCharts.costs(overview, tasks), table));
    tasks
        .measures()
        .ifPresent(
            table -> {
              Element section =
                  charted(
                      "measures", "How the shop runs", DetailCharts.broken(overview, tasks), table);
              tasks.byClassAndServer().forEach(each -> Html.table(section, each));
            });
  }

  private Element charted(String topic, String heading, Chart chart, Table table) {
    Element section = Html.section(main, topic, heading + overview.scope());
    Element columns = Html.add(section, "div", "columns");
    Html.chart(columns, chart);
    Html.table(columns, table);
    return section;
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
    summary.quality().forEach(note -> Html.note(figures, note));
    summary.notesBeside(overview).forEach(note -> Html.note(figures, note));
    Html.source(section, summary.source());
  }
}
