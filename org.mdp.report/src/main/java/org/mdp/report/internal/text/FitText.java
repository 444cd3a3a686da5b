package org.mdp.report.internal.text;

import static org.mdp.report.internal.text.TextPage.INDENT;

import org.mdp.report.internal.content.FitSummary;
import org.mdp.solver.input.FittedTime;

/** A fitted repair time as text. */
public final class FitText {
  private FitText() {}

  public static String of(FittedTime fit) {
    FitSummary summary = new FitSummary(fit);
    StringBuilder text = new StringBuilder();
    TextPage page = new TextPage(text::append).paragraph("", summary.title());
    page.gap().table("", summary.moments()).gap();
    summary.quality().forEach(line -> page.paragraph("", line));
    page.gap();
    fit.notes().forEach(note -> page.paragraph("", "Note: " + note));
    page.gap().paragraph("", "To use it, paste this into a server:");
    page.source("    ", summary.source());
    return text.toString();
  }

  /** As it stands among a model's results. */
  static void brief(FitSummary summary, TextPage page) {
    page.gap().paragraph("", summary.title()).source(INDENT, summary.source());
    summary.fit().notes().forEach(note -> page.paragraph(INDENT, "Note: " + note));
  }
}
