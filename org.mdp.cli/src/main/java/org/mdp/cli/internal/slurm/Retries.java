package org.mdp.cli.internal.slurm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.work.Journal.State;
import org.mdp.cli.internal.work.WorkFolder;
import org.mdp.solver.result.Failure;

/** Decides which of an ended task's points are submitted again, and why the others are not. */
final class Retries {
  static final int MOST_FAILURES = 3;

  /**
   * This bounds the tries of a point that never gets its turn, since those before it kill the task.
   */
  private static final int MOST_FRUITLESS_TASKS = 3 * MOST_FAILURES;

  private static final int MEMORY_GROWTH = 4;

  /** Why a point has no result. */
  record GivenUp(Failure.Kind kind, String message) {}

  private final WorkFolder work;
  private final long mostMegabytes;
  private final Map<Integer, GivenUp> losses = new HashMap<>();

  Retries(WorkFolder work, long mostMegabytes) {
    this.work = work;
    this.mostMegabytes = mostMegabytes;
  }

  /** Returns the points to submit again. Those that a task may have died of come last. */
  List<PendingPoint> after(List<PendingPoint> points, boolean outOfMemory, String ending) {
    GivenUp loss =
        new GivenUp(
            outOfMemory ? Failure.Kind.TOO_LARGE : Failure.Kind.CANCELLED,
            "given up after several tries: " + ending);
    boolean finishedAny =
        points.stream().anyMatch(point -> work.stateOf(point.key) == State.FINISHED);
    boolean beganAny = points.stream().anyMatch(point -> work.stateOf(point.key) != null);
    List<PendingPoint> again = new ArrayList<>();
    List<PendingPoint> suspects = new ArrayList<>();
    for (PendingPoint point : points) {
      State state = work.stateOf(point.key);
      if (state == State.FINISHED
          || (state == State.TOO_LARGE && point.megabytes >= mostMegabytes)) {
        continue;
      }
      boolean suspect = state != null || !beganAny;
      point.failures += suspect ? 1 : 0;
      point.fruitlessTasks += finishedAny ? 0 : 1;
      if (point.failures == MOST_FAILURES || point.fruitlessTasks == MOST_FRUITLESS_TASKS) {
        giveUp(point, loss);
      } else {
        point.megabytes *= state == State.TOO_LARGE || (suspect && outOfMemory) ? MEMORY_GROWTH : 1;
        work.forget(point.key);
        (suspect ? suspects : again).add(point);
      }
    }
    again.addAll(suspects);
    return again;
  }

  void giveUp(PendingPoint point, GivenUp loss) {
    losses.put(point.index, loss);
  }

  @Nullable GivenUp lossOf(int point) {
    return losses.get(point);
  }
}
