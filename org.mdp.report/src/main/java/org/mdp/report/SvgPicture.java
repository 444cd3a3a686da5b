package org.mdp.report;

import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.html.PictureFile;
import org.mdp.report.internal.picture.ShopPicture;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.result.TaskResult;

/** A picture of a shop as one SVG file, to be stored as UTF-8. It follows the viewer's theme. */
public final class SvgPicture {
  private SvgPicture() {}

  /** Draws the machines, the servers, their times and costs, and the load. */
  public static String render(SolverInput input) {
    return render(input, null);
  }

  /** Draws the same, with the utilisation and the mean queues of a result for this input. */
  public static String render(SolverInput input, @Nullable TaskResult solved) {
    return PictureFile.of(ShopPicture.of(input.shop(), input.fits(), solved));
  }
}
