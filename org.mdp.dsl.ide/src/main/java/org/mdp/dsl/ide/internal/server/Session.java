package org.mdp.dsl.ide.internal.server;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mdp.dsl.ide.internal.commands.Commands;
import org.mdp.dsl.ide.internal.documents.Documents;
import org.mdp.dsl.ide.internal.documents.Threads;

/** What the server keeps from {@code initialize} to its end. */
final class Session implements AutoCloseable {
  /** Polling works on every file system, and also for a file whose folder is yet to be made. */
  private static final long POLL_MILLIS = 400;

  /** This is a cached thread pool that silently drops work which comes after the end. */
  final ExecutorService workers =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.MINUTES,
          new SynchronousQueue<>(),
          Threads.named("work"),
          new ThreadPoolExecutor.DiscardPolicy());

  private final LanguageClient client;
  final ClientAbilities abilities;
  final Documents documents;
  final Commands commands;

  Session(InitializeParams params, LanguageClient client) {
    this.client = client;
    abilities = new ClientAbilities(params);
    documents = new Documents(workers, client);
    commands = new Commands(documents, client, workers, abilities.progress(), this::refreshLenses);
    Threads.named("data").newThread(this::pollData).start();
  }

  void followData() {
    if (documents.followData()) {
      refreshLenses();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on the client's reply.
  private void refreshLenses() {
    if (abilities.lensRefresh()) {
      client.refreshCodeLenses();
    }
  }

  private void pollData() {
    while (!workers.isShutdown()) {
      try {
        followData();
        Uninterruptibles.sleepUninterruptibly(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (OutOfMemoryError e) {
        // A solve has filled the heap, and is about to fail and to free it.
      }
    }
  }

  /** Answers that are nearly ready still go out. */
  @Override
  public void close() {
    commands.stopAll();
    workers.shutdown();
    boolean unused = Uninterruptibles.awaitTerminationUninterruptibly(workers, 1, TimeUnit.SECONDS);
  }
}
