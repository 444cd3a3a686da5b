package org.mdp.dsl.ide.internal.commands;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.options.Progress;
import org.mdp.solver.options.SolveOptions;

/** One long command: its progress, and the client's wish to stop it. */
final class Run {
  private static final long REPORT_NANOS = 100_000_000;

  private static final long MOST_RESERVE = 256L << 20;

  private final LanguageClient client;
  private final Either<String, Integer> token;
  private volatile boolean stopped;
  private boolean shown;
  private boolean ended;
  private @Nullable WorkDoneProgressReport latest;
  private long reportedAt = System.nanoTime() - REPORT_NANOS;
  private int points = 1;
  private int finished;

  Run(LanguageClient client, Either<String, Integer> token) {
    this.client = client;
    this.token = token;
  }

  Either<String, Integer> token() {
    return token;
  }

  void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  /** Part of the heap is kept from the solver, so that editing goes on. */
  SolveOptions options(Optional<Duration> timeLimit) {
    long heap = Runtime.getRuntime().maxMemory();
    SolveOptions options =
        SolveOptions.defaults()
            .withMemoryLimit(heap - Math.min(heap / 8, MOST_RESERVE))
            .withCancellation(this::isStopped)
            .withProgress(this::bounds);
    return timeLimit.map(options::withTimeLimit).orElse(options);
  }

  /** A client that accepts the token late is told what it has missed. */
  synchronized void begin(String title) {
    shown = true;
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    send(begin);
    if (ended) {
      end();
    } else if (latest != null) {
      send(latest);
    }
  }

  synchronized void expect(int sweepPoints) {
    points = sweepPoints;
  }

  synchronized void pointFinished() {
    finished++;
    if (points > 1) {
      say("");
    }
  }

  private void bounds(Progress progress) {
    double lower = Math.max(0, progress.lowerBound());
    double upper = progress.upperBound();
    boolean known = Double.isFinite(upper) || (lower > 0 && Double.isFinite(lower));
    say(
        progress.task()
            + ": "
            + (known ? "the cost is " + Numbers.costRange(lower, upper) : "no cost is known yet"));
  }

  /** Reports progress, unless the last report was only a moment ago. */
  synchronized void say(String detail) {
    if (System.nanoTime() - reportedAt < REPORT_NANOS) {
      return;
    }
    reportedAt = System.nanoTime();
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(detail);
    if (points > 1) {
      report.setMessage(
          finished + " of " + points + " points" + (detail.isEmpty() ? "" : "; " + detail));
      report.setPercentage(100 * finished / points);
    }
    latest = report;
    send(report);
  }

  /** Shows the user a warning for which the answer has no place. */
  void warn(String message) {
    client.showMessage(new MessageParams(MessageType.Warning, message));
  }

  synchronized void end() {
    send(new WorkDoneProgressEnd());
    shown = false;
    ended = true;
  }

  private void send(WorkDoneProgressNotification notification) {
    if (shown) {
      client.notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
    }
  }
}
