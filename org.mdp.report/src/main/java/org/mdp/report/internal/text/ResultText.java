package org.mdp.report.internal.text;

import static java.util.Objects.requireNonNull;
import static org.mdp.report.internal.text.TextPage.INDENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Findings;
import org.mdp.report.internal.content.FitSummary;
import org.mdp.report.internal.content.MeasureTables;
import org.mdp.report.internal.content.Notices;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.PolicyTables;
import org.mdp.report.internal.content.Requirements;
import org.mdp.report.internal.content.ServiceLevels;
import org.mdp.report.internal.content.SimulationCheck;
import org.mdp.report.internal.content.StandInNotes;
import org.mdp.report.internal.content.SweepTable;
import org.mdp.report.internal.content.Table;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** A model's results as text: the answer, then the policies, then the detail. */
public final class ResultText {
  private static final int MOST_SWEEP_ROWS = 200;
  private static final int CHEAPEST_SWEEP_ROWS = 20;
  private static final int MOST_POLICY_ROWS = 14;
  private static final int MOST_WIDE_POLICY_ROWS = 6;

  private final Overview overview;
  private final TextPage page;

  private ResultText(ModelResult result, Consumer<String> out) {
    overview = new Overview(result);
    page = new TextPage(out);
  }

  public static void write(ModelResult result, Consumer<String> out) {
    new ResultText(result, out).write();
  }

  private void write() {
    answer();
    if (overview.isSweep()) {
      sweep();
    }
    List<SimulationCheck> checks = SimulationCheck.of(overview);
    // The check of a simulation repeats the measures, so it takes their place.
    if (checks.isEmpty()) {
      overview.featured().forEach(this::policy);
      measureTables();
    }
    for (SimulationCheck check : checks) {
      page.gap().paragraph("", check.title());
      if (!check.table().rows().isEmpty()) {
        page.table(INDENT, check.table());
      }
      page.paragraph(INDENT, check.verdict());
    }
    page.gap();
    StandInNotes.of(overview.featured()).forEach(note -> page.paragraph("", note));
    for (FittedTime fit : overview.result().fits()) {
      FitText.brief(new FitSummary(fit), overview, page);
    }
    overview.result().results().forEach(this::decisions);
  }

  /** A model that asks about service gets that answer first, and its cost after it. */
  private void answer() {
    String parameters = overview.fixedParameters();
    String title =
        overview.result().model() + (parameters.isEmpty() ? "" : " (" + parameters + ")");
    List<TaskResult> featured = overview.featured();
    boolean service = featured.stream().anyMatch(ServiceLevels::isAsked);
    if (service || overview.isFree()) {
      page.paragraph("", title + (overview.isFree() ? ": the model states no costs" : "")).gap();
      Requirements.of(overview).forEach(verdict -> page.paragraph("", verdict.text()));
      warnings();
      service();
      if (!overview.isFree()) {
        page.gap().paragraph("", overview.quantities().costTitle("Long-run cost"));
        page.table("", Answers.table(overview));
      }
    } else {
      page.paragraph("", overview.quantities().costTitle(title + ": long-run cost"));
      if (!featured.isEmpty()) {
        page.gap().table("", Answers.table(overview));
      } else if (overview.tasks().isEmpty() && overview.result().failures().isEmpty()) {
        page.gap().paragraph("", "There are no results.");
      }
      warnings();
    }
    for (List<String> sentences : List.of(Findings.of(overview), Notices.failures(overview))) {
      page.gap();
      sentences.forEach(sentence -> page.paragraph("", sentence));
    }
  }

  private void warnings() {
    page.gap();
    Notices.warnings(overview).forEach(sentence -> page.paragraph("", sentence));
  }

  private void service() {
    ServiceLevels.table("Service" + overview.scope(), overview.featured())
        .ifPresent(
            table -> {
              page.gap().table("", table);
              ServiceLevels.note(overview.featured()).ifPresent(note -> page.paragraph("", note));
            });
  }

  private void sweep() {
    SweepTable sweep = new SweepTable(overview, MOST_SWEEP_ROWS, CHEAPEST_SWEEP_ROWS);
    page.gap().paragraph("", sweep.title()).table(INDENT, sweep.table());
    sweep.notes().forEach(note -> page.paragraph(INDENT, note));
  }

  /** Exact rules say all that the table does, so it stands beside them only where it is whole. */
  private void policy(TaskResult result) {
    PolicyDescription policy = PolicyTables.ofShop(result);
    if (policy == null) {
      return;
    }
    Rules rules = policy.rules();
    int most = PolicyTables.isWide(policy.table()) ? MOST_WIDE_POLICY_ROWS : MOST_POLICY_ROWS;
    PolicyTable table = PolicyTables.commonest(policy.table(), most);
    boolean given = result.status() == Status.EVALUATED;
    boolean tableIsWhole = table.omittedRows() == 0;
    boolean withTable = !rules.exact() || (tableIsWhole && !given);

    page.gap()
        .paragraph(
            "",
            "Policy of "
                + overview.label(result)
                + (withTable ? ", in the states that it reaches" : "")
                + (Answers.hasCost(result) ? "" : " (as far as the run came)"));
    if (withTable && !table.rows().isEmpty()) {
      page.table(INDENT, PolicyTables.ranges(table));
      PolicyTables.omission(table).ifPresent(note -> page.paragraph(INDENT, note));
      page.gap();
    }
    PolicyTables.simplification(result, rules).ifPresent(note -> page.paragraph(INDENT, note));
    page.source(INDENT, rules.text());
    PolicyTables.precedence(rules).forEach(note -> page.paragraph(INDENT, "// " + note));
  }

  private void measureTables() {
    MeasureTables tasks = new MeasureTables(overview.featured());
    List<Table> tables = new ArrayList<>();
    tasks.costs().ifPresent(tables::add);
    tasks.measures().ifPresent(tables::add);
    tables.addAll(tasks.byClassAndServer());
    if (overview.isSweep() && !tables.isEmpty()) {
      page.gap().paragraph("", "In detail" + overview.scope());
    }
    tables.forEach(table -> page.gap().table("", table));
  }

  private void decisions(TaskResult result) {
    List<PolicyRow> rows = result.policy() == null ? null : result.policy().rows();
    if (rows != null) {
      page.gap().paragraph("", "Every decision of " + overview.label(result));
      page.table(
          INDENT,
          PolicyTables.decisions(rows, !requireNonNull(result.policy()).rules().text().isEmpty()));
    }
  }
}
