package org.mdp.report.internal.editor;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.html.Assets;
import org.mdp.report.internal.html.ResultPage;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/**
 * The report under a panel that has a field for each param and says what has changed.
 *
 * @param summary what the next answer is to be compared with
 */
public record WhatIfPage(String html, Summary summary) {
  /**
   * What was asked.
   *
   * @param task null for all
   * @param fromFields whether the panel asked, which then keeps what has been typed since
   */
  public record Request(@Nullable String task, List<Field> fields, boolean fromFields) {}

  public static WhatIfPage of(ModelResult result, Request request, @Nullable Summary last) {
    Overview overview = new Overview(result);
    Summary summary = Summary.of(overview, request.task());
    Document document = ResultPage.withoutAssets(overview);
    Element panel = document.body().prependElement("aside").id("what-if");
    panel.attr("aria-label", "What if").attr("data-from-fields", request.fromFields());
    panel.attr("data-solved", solvedTasks(overview));
    fields(panel.appendElement("div").id("fields"), request.fields(), summary.parameters());
    panel.appendElement("p").id("refusal").attr("role", "alert");
    Element changes = panel.appendElement("div").id("changes").attr("aria-live", "polite");
    if (last != null) {
      Changes.append(changes, summary, last);
      if (summary.outcomes().isEmpty()) {
        // A run without a cost is nothing to compare with, so the one before it stays.
        summary = new Summary(request.task(), last.parameters(), last.outcomes());
      }
    }
    return new WhatIfPage(EditorPage.finish(document, Assets.scripts(), "what-if.js"), summary);
  }

  /** Names the tasks whose rules can be inserted. An evaluated policy is in the model already. */
  private static String solvedTasks(Overview overview) {
    return overview.featured().stream()
        .filter(result -> result.status() != Status.EVALUATED)
        .map(TaskResult::name)
        .collect(joining(" "));
  }

  private static void fields(Element parent, List<Field> fields, Map<String, String> values) {
    Element head = parent.appendElement("header");
    head.appendElement("h2").text("What if");
    if (fields.isEmpty()) {
      head.appendElement("p")
          .addClass("note")
          .text("Name a number in the model, as in “param spareCount = 2”, to try others here.");
      return;
    }
    button(head, "Reset").id("reset");
    button(head, "Write into the model").id("write");
    Element grid = parent.appendElement("div").addClass("grid");
    fields.forEach(field -> field(grid.appendElement("div"), field, values.get(field.name())));
  }

  private static void field(Element parent, Field field, @Nullable String value) {
    String id = "param-" + field.name();
    String written = field.swept() ? "" : field.written();
    String text = field.tried() == null ? written : field.tried();
    parent.addClass("field").appendElement("label").attr("for", id).text(field.name());
    Element row = parent.appendElement("div");
    step(row, "−", -1, "Lower " + field.name());
    row.appendElement("input")
        .id(id)
        .attr("name", field.name())
        .attr("value", text)
        .attr("data-written", written)
        .attr("placeholder", field.written())
        .attr("autocomplete", "off")
        .attr("spellcheck", "false");
    step(row, "+", 1, "Raise " + field.name());
    boolean computed =
        value != null && !value.equals(Summary.SWEPT) && !text.matches("-?[0-9.]+(e[-+]?[0-9]+)?");
    parent.appendElement("output").attr("for", id).text(computed ? "= " + value : "");
  }

  private static void step(Element row, String sign, int direction, String label) {
    // The arrow keys do the same, so Tab goes straight from field to field.
    button(row, sign)
        .attr("data-step", String.valueOf(direction))
        .attr("aria-label", label)
        .attr("tabindex", "-1");
  }

  private static Element button(Element parent, String label) {
    return parent.appendElement("button").attr("type", "button").text(label);
  }
}
