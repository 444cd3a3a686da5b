package org.mdp.dsl.generator.prism;

import java.io.IOException;
import org.mdp.dsl.internal.generator.prism.ChainTemplate;
import org.mdp.dsl.internal.generator.prism.ProcessTemplate;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.export.PolicyListing;
import org.mdp.solver.options.SolveOptions;

/** Exports to PRISM. The text is ASCII, and is written as it is made. */
public final class Prism {
  private Prism() {}

  /**
   * Writes the uniformised decision process, with full information, as one command for each action.
   *
   * @throws ExportException if there are too many actions
   */
  public static void write(Shop shop, Appendable out) throws IOException {
    new ProcessTemplate(shop).write(out);
  }

  /**
   * Runs a task, and writes the chain under its policy, whose {@code R=? [ S ]} is the task's cost.
   *
   * @throws ExportException if the task gives no policy, or the chain is too large
   */
  public static void write(Shop shop, Task task, SolveOptions options, Appendable out)
      throws IOException {
    new ChainTemplate(task.name(), PolicyListing.of(shop, task, options)).write(out);
  }
}
