package org.mdp.solver.drn;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.drn.DrnReader;
import org.mdp.solver.internal.drn.DrnWriter;
import org.mdp.solver.internal.explicit.ExplicitRun;
import org.mdp.solver.internal.export.DecisionListing;
import org.mdp.solver.internal.export.PolicyListing;
import org.mdp.solver.internal.export.Spelling;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.text.InvalidFileException;

/** Solves DRN files, and writes shops as such. */
public final class Drn {
  private static final String TASK = "full";

  private Drn() {}

  /**
   * Minimises the long-run average reward of an MDP or a DTMC, as one task named "full". A process
   * that is too large or outside what the method covers is a failure in the result.
   *
   * @throws InvalidFileException if the file is malformed
   */
  public static ModelResult solve(Path file, SolveOptions options) throws IOException {
    String model = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.drn$", "");
    try (Reader text = TextFile.open(file)) {
      Workers cancellable = new Workers(1, options.cancelled());
      DrnReader reader = new DrnReader(file.toString(), text, options.memoryLimit(), cancellable);
      TaskResult result =
          ExplicitRun.solve(
              TASK,
              reader.process(),
              Budget.of(TASK, options),
              options.policyRows(),
              reader.warnings());
      return new ModelResult(model, List.of(), List.of(result), List.of(), List.of());
    } catch (InvalidFileException e) {
      if (!e.isTooLarge()) {
        throw e;
      }
      return failed(model, Failure.Kind.TOO_LARGE, e.reason());
    } catch (InvalidInputException e) {
      return failed(model, Failure.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (StoppedException e) {
      return failed(model, Failure.Kind.CANCELLED, "cancelled while the file was being read");
    }
  }

  /**
   * Writes the uniformised decision process, with full information.
   *
   * @throws ExportException if it is too large
   */
  public static void write(Shop shop, Appendable out) throws IOException {
    new DrnWriter(new DecisionListing(shop))
        .write("MDP", "A repair shop. An action names the servers that are on.", out);
  }

  /**
   * Runs a task, and writes the uniformised chain under its policy.
   *
   * @throws ExportException if the task gives no policy, or the chain is too large
   */
  public static void write(Shop shop, Task task, SolveOptions options, Appendable out)
      throws IOException {
    PolicyListing chain = PolicyListing.of(shop, task, options);
    String title =
        "A repair shop under the policy of '"
            + Spelling.identifier(task.name())
            + "', which costs "
            + Spelling.number(chain.cost())
            + ".";
    new DrnWriter(chain).write("DTMC", title, out);
  }

  private static ModelResult failed(String model, Failure.Kind kind, String message) {
    Failure failure = new Failure(kind, TASK, Map.of(), message);
    return new ModelResult(model, List.of(), List.of(), List.of(failure), List.of());
  }
}
