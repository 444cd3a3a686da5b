package org.mdp.dsl.ide.internal.server;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.mdp.dsl.ide.internal.documents.Threads;

/**
 * Takes requests and changes in the order of their arrival. Xtext's own manager cancels every
 * pending request on a change, also those about other documents.
 */
final class OrderedRequests implements IRequestManager {
  private final ExecutorService queue =
      Executors.newSingleThreadExecutor(Threads.named("requests"));

  @Override
  public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> read) {
    return CompletableFuture.supplyAsync(() -> read.apply(CancelIndicator.NullImpl), queue);
  }

  @Override
  public <U, V> CompletableFuture<V> runWrite(
      Function0<? extends U> write,
      Function2<? super CancelIndicator, ? super U, ? extends V> then) {
    return runRead(indicator -> then.apply(indicator, write.apply()));
  }

  /** Queues a notification, which has no answer. */
  void run(Runnable change) {
    queue.execute(change);
  }

  /** Starts slow work in its turn, and lets the next request go ahead without waiting for it. */
  @SuppressWarnings("FutureReturnValueIgnored") // Faults reach the client through the answer.
  <V> CompletableFuture<V> start(Supplier<CompletableFuture<V>> work) {
    CompletableFuture<CompletableFuture<V>> started = CompletableFuture.supplyAsync(work, queue);
    CompletableFuture<V> answer =
        new CompletableFuture<>() {
          /** The work is told first, so that it can end its progress before the response goes. */
          @Override
          public boolean cancel(boolean interrupt) {
            started.thenAccept(running -> running.cancel(false));
            return false;
          }
        };
    started
        .thenCompose(running -> running)
        .handle(
            (value, fault) ->
                fault == null ? answer.complete(value) : answer.completeExceptionally(fault));
    return answer;
  }

  /** Answers what has arrived. The limit is for a client that has stopped reading. */
  @Override
  public void shutdown() {
    MoreExecutors.shutdownAndAwaitTermination(queue, 30, TimeUnit.SECONDS);
  }
}
