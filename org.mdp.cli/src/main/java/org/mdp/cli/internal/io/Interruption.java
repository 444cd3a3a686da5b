package org.mdp.cli.internal.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ctrl-C, or a scheduler's request to stop. It ends the process at once, unless a solve is under
 * way: that is cancelled, and the command goes on to write what it has.
 */
public final class Interruption {
  private static final int GRACE_SECONDS = 120;

  private final CountDownLatch finish = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile boolean worthWaiting;
  private volatile int exitCode;

  /** Returns an interruption that any signal which ends the JVM requests. */
  public static Interruption bySignal(Console console) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interruption.shutDown(console)));
    return interruption;
  }

  public void request() {
    requested = true;
  }

  public boolean isRequested() {
    return requested;
  }

  /** Says that the command now has results to lose, so that a signal waits for them. */
  public void waitForResults() {
    worthWaiting = true;
  }

  public void finished(int code) {
    exitCode = code;
    finish.countDown();
  }

  private void shutDown(Console console) {
    if (finish.getCount() == 0) {
      return;
    }
    request();
    if (worthWaiting) {
      console.say("\n" + Console.PROGRAM + ": stopping, with the results and bounds so far");
      try {
        if (finish.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
          // A JVM that a signal shuts down ignores the status given to System.exit.
          Runtime.getRuntime().halt(exitCode);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    OutputFile.abandonDrafts();
  }
}
