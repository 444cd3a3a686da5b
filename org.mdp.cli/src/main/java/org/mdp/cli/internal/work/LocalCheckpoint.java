package org.mdp.cli.internal.work;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.internal.study.Checkpoint;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

/** Keeps the points of a run on this machine in a work folder. */
public final class LocalCheckpoint implements Checkpoint, AutoCloseable {
  private final WorkFolder folder;
  private final SolveOptions options;
  private final Console console;
  private final AtomicInteger found = new AtomicInteger();
  private @Nullable Journal journal;
  private boolean unwritable;

  public LocalCheckpoint(WorkFolder folder, SolveOptions options, Console console) {
    this.folder = folder;
    this.options = options;
    this.console = console;
  }

  @Override
  public @Nullable ModelResult find(int point, SolverInput input) {
    ModelResult result = folder.resultOf(PointKey.of(input, options));
    found.addAndGet(result == null ? 0 : 1);
    return result;
  }

  /** Returns how many points needed no solving. */
  public int found() {
    return found.get();
  }

  /** If the disk is full, that is reported once, and the run goes on to print its results. */
  @Override
  public void keep(int point, SolverInput input, ModelResult result) {
    try {
      Journal open = journal();
      if (open != null) {
        open.add(PointKey.of(input, options), result);
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private synchronized @Nullable Journal journal() throws IOException {
    if (journal == null && !unwritable) {
      journal = new Journal(folder.newJournal());
    }
    return unwritable ? null : journal;
  }

  private synchronized void fail(IOException cause) {
    if (!unwritable) {
      unwritable = true;
      console.report(Refusal.unwritable(folder.path(), cause));
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (journal != null) {
        journal.close();
      }
    } catch (IOException e) {
      fail(e);
    }
  }
}
