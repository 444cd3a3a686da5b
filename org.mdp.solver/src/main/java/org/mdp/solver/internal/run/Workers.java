package org.mdp.solver.internal.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The threads of a computation, and its signal to stop. Callers cut work into pieces by its size
 * alone and combine them in order, so that no result depends on the number of threads.
 */
public record Workers(int threads, BooleanSupplier stop) {
  public static final Workers ALONE = new Workers(1, () -> false);

  /** Waking a thread takes about as long as this many spins, so a short wait does not sleep. */
  private static final int SPINS = 2_000;

  /**
   * The work that a JVM which is new does on one thread. Until its loops are compiled they count
   * their own steps, which threads that share those counts slow down many times, and the compiler
   * needs a core.
   */
  private static final AtomicLong WARM_UP_NANOS =
      new AtomicLong(1_000_000 * Long.getLong("mdpm.warmUpMillis", 0));

  public Workers alone() {
    return new Workers(1, stop);
  }

  /** Throws {@link StoppedException} if the run is to stop. */
  public void checkpoint() {
    if (stop.getAsBoolean()) {
      throw new StoppedException();
    }
  }

  /** Runs pieces 0 to count - 1 in any order, and returns when all have ended. */
  public void forEach(int count, IntConsumer piece) {
    forEachWithScratch(count, () -> piece);
  }

  /**
   * Like {@link #forEach}, where each thread makes its own worker, which may so keep scratch space.
   */
  public void forEachWithScratch(int count, Supplier<IntConsumer> workers) {
    if (threads == 1 || count <= 1) {
      runAlone(count, workers.get());
    } else if (WARM_UP_NANOS.get() > 0) {
      long start = System.nanoTime();
      runAlone(count, workers.get());
      WARM_UP_NANOS.addAndGet(start - System.nanoTime());
    } else {
      share(count, workers);
    }
  }

  private static void runAlone(int count, IntConsumer piece) {
    for (int i = 0; i < count; i++) {
      piece.accept(i);
    }
  }

  private void share(int count, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch unfinished = new CountDownLatch(count);
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          IntConsumer piece = null;
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                piece = piece == null ? workers.get() : piece;
                piece.accept(i);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              unfinished.countDown();
            }
          }
        };
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      Pool.THREADS.execute(worker);
    }
    worker.run();
    await(unfinished);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  private static void await(CountDownLatch unfinished) {
    for (int spin = 0; spin < SPINS && unfinished.getCount() > 0; spin++) {
      Thread.onSpinWait();
    }
    boolean interrupted = false;
    while (unfinished.getCount() > 0) {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        // The pieces write to the caller's arrays, so they must end first.
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The pool is made on first use. Its threads end when idle, so there is nothing to close. */
  private static final class Pool {
    static final Executor THREADS =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "mdpm-solver");
              thread.setDaemon(true);
              return thread;
            });
  }
}
