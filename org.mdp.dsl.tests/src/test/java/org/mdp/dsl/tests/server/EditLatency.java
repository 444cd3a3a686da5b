package org.mdp.dsl.tests.server;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.mdp.dsl.StarterModel;

/**
 * A benchmark, not a test: the time from sending an edit to having its diagnostics, with the server
 * in a process of its own. docs/language-server.md says how to run it.
 */
final class EditLatency {
  private static final int EDITS = 200;
  private static final long TYPING_MILLIS = 50;

  /** A search that keeps every core busy for minutes. */
  private static final String LONG_SEARCH =
      Shops.read("benchmarks/models/crew.mdpm")
          .replace(
              "solve full",
              "observation board { broken, a.status, b.status, c.status, d.status }\n"
                  + "solve seen observing board");

  private EditLatency() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Editor editor = Editor.attach(ServerProcess.with().start(), Editor.CAPABLE)) {
      editor.open(Shops.PAPER).diagnostics();
      System.out.printf(Locale.ROOT, "start to first diagnostics: %.0f ms%n", millisSince(start));
      measure("the paper's model", editor.open(Shops.PAPER));
      measure("plant", editor.open(Shops.read("benchmarks/models/plant.mdpm")));
      measure(
          "a policy and a sweep of 10,000 points",
          editor.open(StarterModel.text() + "sweep spareCount in 1..10000\n"));

      Map<String, ?> search = Map.of("uri", editor.open(LONG_SEARCH).uri, "timeLimit", 3600);
      CompletableFuture<Object> solve = editor.send("mdpm.solve", search, "");
      editor.inbox.nextProgress(WorkDoneProgressKind.report);
      measure("the paper's model during a solve", editor.open(Shops.PAPER));
      editor.inbox.lensRefreshes.clear();
      if (!solve.cancel(true)) {
        throw new IllegalStateException("the solve ended before the edits did");
      }
      // The stopped solve has a last request, which cannot be answered once the pipe is closed.
      Inbox.next(editor.inbox.lensRefreshes, refresh -> true);
      editor.open(Shops.PAPER).diagnostics();
    }
  }

  /** The edits take turns: a valid text, an unknown name, a syntax error. */
  private static void measure(String label, Buffer buffer) throws InterruptedException {
    String model = buffer.text();
    List<String> endings = List.of("1", "unknown", "(");
    buffer.diagnostics();
    double[] millis = new double[EDITS];
    for (int edit = 0; edit < EDITS; edit++) {
      Thread.sleep(TYPING_MILLIS);
      long start = System.nanoTime();
      buffer.type(model + "\nparam p" + edit + " = " + endings.get(edit % 3)).diagnostics();
      millis[edit] = millisSince(start);
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s: median %.0f ms, 95 %% within %.0f ms, slowest %.0f ms%n",
        label,
        millis[EDITS / 2],
        millis[EDITS * 95 / 100],
        millis[EDITS - 1]);
  }

  private static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }
}
