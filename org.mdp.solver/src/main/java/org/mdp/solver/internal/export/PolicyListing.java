package org.mdp.solver.internal.export;

import java.util.List;
import java.util.Locale;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.TooLargeException;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;

/**
 * The chain under a task's policy. Its states are those that the policy reaches between decisions,
 * so that hidden phase changes and random stops are plain transitions.
 */
public final class PolicyListing implements Listing {
  private static final int MOST_STATES = 5_000_000;

  private final Evaluation evaluation;
  private final ShopProcess process;
  private final StateCursor cursor;

  // The backlog and the layout of each state.
  private final int[] backlogs;
  private final int[] layouts;

  private PolicyListing(Evaluation evaluation) {
    this.evaluation = evaluation;
    process = evaluation.control().partition().process();
    cursor = process.cursor();
    int states = evaluation.chain().size();
    if (states > MOST_STATES) {
      throw new ExportException(
          Failure.Kind.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "this policy reaches more than the %,d states that an exported chain may have",
              MOST_STATES));
    }
    backlogs = new int[states];
    layouts = new int[states];
    int[] next = {0};
    evaluation.forEachSetting(
        (events, backlog, setting, probability) -> {
          backlogs[next[0]] = backlog;
          layouts[next[0]++] = process.shape(backlog).settingLayout[setting];
        });
  }

  /** Runs the task. Throws an {@link ExportException} if that gives no policy. */
  public static PolicyListing of(Shop shop, Task task, SolveOptions options) {
    try {
      return new PolicyListing(Policies.evaluate(shop, task, options));
    } catch (TooLargeException e) {
      throw new ExportException(Failure.Kind.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      throw new ExportException(Failure.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (StoppedException e) {
      throw new ExportException(
          Failure.Kind.CANCELLED, "'" + task.name() + "' stopped before it had a policy to export");
    }
  }

  public double cost() {
    return evaluation.cost();
  }

  @Override
  public Shop shop() {
    return process.shop;
  }

  @Override
  public int states() {
    return layouts.length;
  }

  @Override
  public long choices() {
    return layouts.length;
  }

  @Override
  public int start() {
    return evaluation.start();
  }

  @Override
  public ShopState state(int number) {
    return cursor.at(backlogs[number], layouts[number]);
  }

  @Override
  public List<Choice> choicesOf(int number) {
    return List.of(
        new Choice("0", evaluation.nodeCost()[number], evaluation.chain().movesOf(number)));
  }
}
