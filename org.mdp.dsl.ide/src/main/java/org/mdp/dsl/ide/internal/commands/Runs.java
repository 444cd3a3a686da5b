package org.mdp.dsl.ide.internal.commands;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.documents.Refusal;

/** Runs long commands beside the editing, one at a time, since each may need the whole heap. */
final class Runs {
  private static final long POLL_MILLIS = 50;

  private final LanguageClient client;
  private final Executor workers;
  private final boolean createsTokens;
  private final Semaphore turn = new Semaphore(1);
  private final Set<Run> running = ConcurrentHashMap.newKeySet();
  private final AtomicInteger count = new AtomicInteger();

  Runs(LanguageClient client, Executor workers, boolean createsTokens) {
    this.client = client;
    this.workers = workers;
    this.createsTokens = createsTokens;
  }

  /** Cancelling the answer stops the work, and ends its progress first. */
  CompletableFuture<Object> start(
      String title, @Nullable Either<String, Integer> token, Function<Run, Object> work) {
    Run run =
        new Run(client, token != null ? token : Either.forLeft("mdpm-" + count.incrementAndGet()));
    running.add(run);
    CompletableFuture<Object> answer =
        new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean interrupt) {
            run.stop();
            run.end();
            return super.cancel(interrupt);
          }
        };
    if (token != null) {
      run.begin(title);
    } else if (createsTokens) {
      beginOnceAccepted(run, title);
    }
    workers.execute(
        () -> {
          try {
            answer.complete(perform(run, work));
          } catch (InterruptedException e) {
            answer.cancel(false);
          } catch (RuntimeException | Error e) {
            answer.completeExceptionally(new ResponseErrorException(Refusal.of(e)));
          }
        });
    return answer;
  }

  void stop(Either<String, Integer> token) {
    running.stream().filter(run -> run.token().equals(token)).forEach(Run::stop);
  }

  void stopAll() {
    running.forEach(Run::stop);
  }

  private Object perform(Run run, Function<Run, Object> work) throws InterruptedException {
    boolean hasTurn = false;
    try {
      hasTurn = awaitTurn(run);
      return work.apply(run);
    } finally {
      if (hasTurn) {
        turn.release();
      }
      running.remove(run);
      run.end();
    }
  }

  /** A run that is stopped needs no turn: it only reports that it never began. */
  private boolean awaitTurn(Run run) throws InterruptedException {
    boolean waited = false;
    while (!turn.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (run.isStopped()) {
        return false;
      } else if (!waited) {
        run.say("waiting for another run to end");
        waited = true;
      }
    }
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A client that refuses sees no progress.
  private void beginOnceAccepted(Run run, String title) {
    client
        .createProgress(new WorkDoneProgressCreateParams(run.token()))
        .thenRunAsync(() -> run.begin(title), workers);
  }
}
