package org.mdp.dsl.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.ui.PlatformUI;

/** Waits on conditions, never for a time, so that a slow machine is only slow. */
final class Waiting {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("driver.patience", 180));

  private static final int LOOKS_PER_GESTURE = 30;

  private Waiting() {}

  interface Step {
    void run() throws Exception;
  }

  static <T> T ui(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    later(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | InterruptedException | TimeoutException e) {
      throw new AssertionError("on the UI thread: " + e, e);
    }
  }

  static void onUi(Step work) {
    ui(
        () -> {
          work.run();
          return true;
        });
  }

  static void later(Runnable work) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(work);
  }

  static void require(boolean condition, String what) {
    if (!condition) {
      throw new AssertionError("expected: " + what);
    }
  }

  static void until(String what, Callable<Boolean> condition) throws Exception {
    until(what, condition, Boolean::booleanValue);
  }

  static <T> void untilEqual(T expected, Callable<T> actual) throws Exception {
    until(String.valueOf(expected), actual, expected::equals);
  }

  static void untilContains(String expected, Callable<String> actual) throws Exception {
    until(expected, actual, text -> text.contains(expected));
  }

  static <T> T until(String what, Callable<T> look, Predicate<T> wanted) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      T seen = look.call();
      if (wanted.test(seen)) {
        return seen;
      }
      require(Instant.now().isBefore(deadline), what + "; last seen: " + seen);
      Thread.sleep(100);
    }
  }

  /** Repeats a gesture that does nothing until the server's answers have arrived. */
  static void repeat(Step gesture, String expected, Callable<String> actual) throws Exception {
    gesture.run();
    retrying(gesture, expected, actual, text -> text.contains(expected));
  }

  /** Waits for the effect of a gesture that may have been lost, and now and then makes it again. */
  static <T> void retrying(Step gesture, String what, Callable<T> look, Predicate<T> wanted)
      throws Exception {
    AtomicInteger looks = new AtomicInteger();
    until(
        what,
        () -> {
          if (looks.incrementAndGet() % LOOKS_PER_GESTURE == 0 && !wanted.test(look.call())) {
            gesture.run();
          }
          return look.call();
        },
        wanted);
  }
}
