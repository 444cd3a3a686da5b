package org.mdp.dsl.ide;

import java.io.InputStream;
import java.io.OutputStream;
import org.mdp.dsl.ide.internal.server.Connection;

/** The language server for .mdpm models. */
public final class ModelLanguageServer {
  private ModelLanguageServer() {}

  /**
   * Serves one client until it sends {@code exit}, closes the input or dies. Nothing but frames is
   * written to the output, and neither stream is closed.
   *
   * @return the exit status: 0 if the client sent {@code shutdown}, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    return new Connection(out).serve(in);
  }

  /**
   * Serves as {@link #serve(InputStream, OutputStream)} does, and also ends when that process is
   * gone.
   */
  public static int serve(InputStream in, OutputStream out, long clientProcessId) {
    Connection connection = new Connection(out);
    connection.endWith(clientProcessId);
    return connection.serve(in);
  }
}
