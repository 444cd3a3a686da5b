package org.mdp.dsl.ui.internal.server;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** The server cannot answer. The message is meant for the user. */
public final class ServerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ServerException(String message) {
    super(message);
  }

  /** Returns what to tell the user about a request that failed. */
  public static String explain(Throwable failure) {
    String message = unwrap(failure).getMessage();
    return message == null ? "The language server gave no answer." : message;
  }

  private static Throwable unwrap(Throwable failure) {
    boolean wraps = failure instanceof CompletionException || failure instanceof ExecutionException;
    Throwable cause = failure.getCause();
    return wraps && cause != null ? unwrap(cause) : failure;
  }
}
