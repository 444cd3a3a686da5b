package org.mdp.dsl.ide.internal.commands;

import java.io.Writer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.internal.problems.Wording;

/** Collects the text of exports, up to what one answer can carry. */
final class BoundedText extends Writer {
  /** The answer is copied several times on its way out. */
  private static final long MOST = Math.min(50_000_000, Runtime.getRuntime().maxMemory() / 32);

  private final Run run;
  private StringBuilder text = new StringBuilder();
  private long total;

  BoundedText(Run run) {
    this.run = run;
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    total += length;
    if (run.isStopped()) {
      throw stopped();
    } else if (total > MOST) {
      throw Refusal.failed(
          "These files come to more than "
              + Wording.count(MOST)
              + " characters, too many to pass to the editor. 'mdpm generate' writes them.");
    }
    text.append(characters, offset, length);
  }

  static RuntimeException stopped() {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestCancelled, "Stopped: no file is made.", null));
  }

  /** Returns what has been written since the last call. */
  String take() {
    String taken = text.toString();
    text = new StringBuilder();
    return taken;
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
