package org.mdp.report;

import org.mdp.report.internal.html.ResultPage;
import org.mdp.solver.result.ModelResult;

/**
 * Results as one self-contained page that fetches nothing. It carries its own content security
 * policy, which names its style and scripts by their hashes, so those must reach the browser
 * unchanged.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /** Returns the whole document, to be stored as UTF-8. */
  public static String render(ModelResult result) {
    return ResultPage.of(result);
  }
}
