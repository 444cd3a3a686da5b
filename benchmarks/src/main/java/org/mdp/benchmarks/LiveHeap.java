package org.mdp.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/** The most memory that some work holds at once. */
final class LiveHeap {
  private static final int SAMPLES = 200;

  private LiveHeap() {}

  /**
   * For work that takes about so many seconds when left alone. Short work ends within a few
   * samples, so it is repeated.
   */
  static double peakMegabytes(Runnable work, double seconds) {
    long most = 0;
    for (int samples = 0; samples < SAMPLES; ) {
      CompletableFuture<Void> running = CompletableFuture.runAsync(work);
      for (; !running.isDone(); samples++) {
        LockSupport.parkNanos((long) (seconds * 1e9 / SAMPLES));
        most = Math.max(most, liveBytes());
      }
      running.join();
    }
    return (most - liveBytes()) / (double) (1 << 20);
  }

  /** The heap's own figure would round every large array up to whole regions. */
  private static long liveBytes() {
    try {
      Object histogram =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {new String[0]},
                  new String[] {String[].class.getName()});
      String table = histogram.toString().strip();
      return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1));
    } catch (JMException e) {
      throw new IllegalStateException("this JVM cannot count its live objects", e);
    }
  }
}
