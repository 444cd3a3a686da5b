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

  boolean isShutDown() {
    return shutDown;
  }

  /** A process that cannot be seen from here, as from a container, is not waited for. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing can fail.
  void endWith(long processId) {
    ProcessHandle.of(processId)
        .filter(process -> !process.equals(ProcessHandle.current()))
        .ifPresent(process -> process.onExit().thenRun(this::exit));
  }

  int await() {
    return status.join();
  }
}
