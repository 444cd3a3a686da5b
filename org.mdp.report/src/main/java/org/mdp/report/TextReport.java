package org.mdp.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.mdp.report.internal.content.FitSummary;
import org.mdp.report.internal.text.FitText;
import org.mdp.report.internal.text.ResultText;
import org.mdp.report.internal.text.SizeText;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.ShopSize;

/**
 * Results for a terminal: within 100 columns, ASCII apart from the user's names, and the same in
 * every locale. Lines end in {@code \n}. The wording is for people and may change.
 */
public final class TextReport {
  private TextReport() {}

  /**
   * Gives the answer and then the detail, with every decision and the simulations where it has
   * them.
   */
  public static String render(ModelResult result) {
    StringBuilder text = new StringBuilder();
    ResultText.write(result, text::append);
    return text.toString();
  }

  /**
   * Writes the same piece by piece, since a large model's decisions are too many for one string.
   */
  public static void write(ModelResult result, Appendable out) throws IOException {
    try {
      ResultText.write(result, piece -> append(piece, out));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Says how well the fit matches its data, and gives the line to paste into a model. */
  public static String render(FittedTime fit) {
    return FitText.of(fit, null);
  }

  /**
   * Returns the entry of a server block that gives the fitted time, on one line without a line end.
   */
  public static String modelLine(FittedTime fit) {
    return new FitSummary(fit).coxianSource();
  }

  /** Returns the states and the memory, as one line without a line end. */
  public static String render(ShopSize size) {
    return SizeText.of(size);
  }

  private static void append(String piece, Appendable out) {
    try {
      out.append(piece);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
