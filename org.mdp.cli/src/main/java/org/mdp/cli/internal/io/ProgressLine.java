package org.mdp.cli.internal.io;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.options.Progress;
import org.mdp.solver.result.Cost;

/** How far a solve has come: the time, the points done, and the gap closing. */
public final class ProgressLine implements AutoCloseable {
  /** Quick solves show nothing. */
  private static final long QUIET_MILLIS = 500;

  private static final long REDRAW_MILLIS = 200;

  private final Console console;
  private final int points;
  private @Nullable Timer timer;
  private @Nullable Progress latest;
  private String tasks = "";
  private int done;
  private boolean closed;

  ProgressLine(Console console, int points) {
    this.console = console;
    this.points = points;
  }

  /** Starts a line that a timer redraws, so that a long step does not look like a hang. */
  public static ProgressLine start(Console console, int points) {
    ProgressLine line = new ProgressLine(console, points);
    if (console.isTerminal()) {
      long start = System.nanoTime();
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              line.draw((System.nanoTime() - start) / 1_000_000_000);
            }
          };
      line.timer = new Timer("mdpm-progress", true);
      line.timer.schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
    }
    return line;
  }

  public synchronized void pointFinished() {
    done++;
    latest = null;
  }

  public synchronized void bounds(Progress progress) {
    latest = progress;
  }

  /** Shows how far a run on a cluster has come. */
  public synchronized void tasks(int pointsDone, int running, int waiting) {
    done = pointsDone;
    tasks = "tasks: " + running + " running, " + waiting + " waiting";
  }

  synchronized void draw(long seconds) {
    if (!closed) {
      String sweep = points > 1 ? done + " of " + points + " points  " : "";
      console.showProgress(seconds + " s  " + sweep + (latest == null ? tasks : describe(latest)));
    }
  }

  private static String describe(Progress progress) {
    double gap = new Cost(null, progress.lowerBound(), progress.upperBound()).gap();
    if (!Double.isFinite(gap)) {
      return progress.task() + ": no bounds yet";
    }
    return String.format(
        Locale.ROOT,
        "%s: %.7g to %.7g, gap %.2g%%",
        progress.task(),
        // Adding 0 turns -0 into 0.
        progress.lowerBound() + 0.0,
        progress.upperBound() + 0.0,
        100 * gap + 0.0);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    console.showProgress("");
  }
}
