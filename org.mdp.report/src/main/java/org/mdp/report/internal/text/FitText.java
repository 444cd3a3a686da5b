package org.mdp.report.internal.text;

import static org.mdp.report.internal.text.TextPage.INDENT;

import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.FitSummary;
import org.mdp.report.internal.content.LogAccount;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.LogSummary;

/** A fitted repair time as text. */
public final class FitText {
  private static final String SOURCE_INDENT = "    ";

  private FitText() {}

  /**
   * Describes a fit. Where the log has dates it adds the failure rate, and with machines their
   * entry.
   */
  public static String of(FittedTime fit, @Nullable Integer machines) {
    FitSummary summary = new FitSummary(fit);
    StringBuilder text = new StringBuilder();
    TextPage page = new TextPage(text::append).paragraph("", summary.title());
    summary.account().forEach(line -> page.paragraph("", line));
    page.gap();
    summary.warnings().forEach(line -> page.paragraph("", line));
    page.gap().table("", summary.moments()).gap();
    summary.quality().forEach(line -> page.paragraph("", line));
    page.gap();
    summary.remarks().forEach(line -> page.paragraph("", line));
    page.gap().paragraph("", "To use it, paste this into a server:");
    page.source(SOURCE_INDENT, summary.source());
    LogSummary log = fit.log();
    if (log != null) {
      failures(log, machines, page);
    }
    return text.toString();
  }

  /** Describes a fit briefly, among a model's results. */
  static void brief(FitSummary summary, Overview overview, TextPage page) {
    page.gap().paragraph("", summary.title()).source(INDENT, summary.source());
    summary.notesBeside(overview).forEach(note -> page.paragraph(INDENT, note));
  }

  private static void failures(LogSummary log, @Nullable Integer machines, TextPage page) {
    LogSummary.Period period = log.period();
    if (period == null) {
      return;
    }
    page.gap().paragraph("", new LogAccount(log).failures(period));
    if (machines == null) {
      page.paragraph(
          "",
          "Add --machines N for the failure line of one of N machines."
              + (new LogAccount(log).isFiltered()
                  ? " Leave out --where for that, unless it picks machines."
                  : ""));
      return;
    }
    page.paragraph(
        "", "For " + Numbers.count(machines, "machine") + ", paste this into their block:");
    page.source(SOURCE_INDENT, LogAccount.failureLine(period, machines));
    page.paragraph(
        "",
        "That leaves out their time in repair. If spares kept all of them running, the mean is "
            + Numbers.literal(machines / period.failureRate(), 5)
            + ".");
  }
}
