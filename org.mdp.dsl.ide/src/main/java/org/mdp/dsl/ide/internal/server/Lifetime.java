package org.mdp.dsl.ide.internal.server;

import java.util.concurrent.CompletableFuture;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;

/** When the server ends, and with what status. It never ends the process itself. */
final class Lifetime implements ILanguageServerShutdownAndExitHandler {
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean shutDown;

  @Override
  public void shutdown() {
    shutDown = true;
  }

  @Override
  public void exit() {
    status.complete(shutDown ? 0 : 1);
  }

  int await() {
    return status.join();
  }
}
