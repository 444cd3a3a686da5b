package org.mdp.dsl.ide.internal.documents;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.mdp.dsl.internal.problems.Wording;

/** The error responses. Each has a message that is fit to show to the user. */
public final class Refusal {
  private Refusal() {}

  /** Makes the error for a client that asked wrongly. */
  public static ResponseErrorException invalid(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.InvalidParams, message, null));
  }

  /** Makes the error for a request that was right, and cannot be met. */
  public static ResponseErrorException failed(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  /** Turns whatever was thrown into an error without a stack trace. */
  public static ResponseError of(Throwable thrown) {
    List<Throwable> causes = Throwables.getCausalChain(thrown);
    for (Throwable cause : causes) {
      if (cause instanceof ResponseErrorException refusal) {
        return refusal.getResponseError();
      } else if (cause instanceof OutOfMemoryError) {
        return failed(
                "The language server ran out of its "
                    + Wording.count(Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory. Give it a larger heap, or make the model smaller.")
            .getResponseError();
      }
    }
    Throwable fault = causes.get(causes.size() - 1);
    if (Boolean.getBoolean("mdpm.debug")) {
      System.err.print(Throwables.getStackTraceAsString(thrown));
    }
    return new ResponseError(
        ResponseErrorCode.InternalError,
        "A fault in mdpm itself stopped this ("
            + Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName())
            + "). The Java option -Dmdpm.debug=true gives the details for a bug report.",
        null);
  }
}
