package org.mdp.cli.internal.io;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.mdp.solver.options.Progress;
import org.mdp.solver.result.Cost;

/** How far a solve has come: the points done, and the gap closing. Quick solves show nothing. */
public final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Console console;
  private final int points;
  private final LongSupplier nanoTime;
  private final long start;
  private long nextDraw = QUIET_NANOS;
  private int done;

  public ProgressLine(Console console, int points, LongSupplier nanoTime) {
    this.console = console;
    this.points = points;
    this.nanoTime = nanoTime;
    start = nanoTime.getAsLong();
  }

  public synchronized void pointFinished() {
    done++;
    if (points > 1 && isDue()) {
      draw("");
    }
  }

  public synchronized void bounds(Progress progress) {
    if (!isDue()) {
      return;
    }
    double gap = new Cost(null, progress.lowerBound(), progress.upperBound()).gap();
    draw(
        Double.isFinite(gap)
            ? String.format(
                Locale.ROOT,
                "%s: %.7g to %.7g, gap %.2g %%",
                progress.task(),
                progress.lowerBound(),
                progress.upperBound(),
                100 * gap)
            : progress.task() + ": no bounds yet");
  }

  private boolean isDue() {
    return elapsed() >= nextDraw;
  }

  private void draw(String detail) {
    nextDraw = elapsed() + REDRAW_NANOS;
    String sweep = points > 1 ? done + " of " + points + " points  " : "";
    console.showProgress(elapsed() / 1_000_000_000 + " s  " + sweep + detail);
  }

  private long elapsed() {
    return nanoTime.getAsLong() - start;
  }

  @Override
  public void close() {
    console.showProgress("");
  }
}
