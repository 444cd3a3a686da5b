package org.mdp.dsl.ide.internal.documents;

import java.util.concurrent.ThreadFactory;

/** The server's threads. None keeps the process alive, and each can take the deepest expression. */
public final class Threads {
  private static final long STACK_BYTES = 16L << 20;

  private Threads() {}

  public static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(null, work, "mdpm-" + job, STACK_BYTES);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler(
          (dying, fault) -> System.err.println("mdpm: " + Refusal.of(fault).getMessage()));
      return thread;
    };
  }
}
