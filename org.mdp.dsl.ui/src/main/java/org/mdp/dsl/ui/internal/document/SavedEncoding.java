package org.mdp.dsl.ui.internal.document;

import java.util.Optional;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of the file that this thread is saving. Eclipse asks a describer for it, but shows
 * that only the characters; without this it would convert the file to its project's encoding.
 */
public final class SavedEncoding implements IFileBufferListener {
  private static final ThreadLocal<@Nullable String> CURRENT = new ThreadLocal<>();

  static Optional<String> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  @Override
  public void stateChanging(IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text && text.isDirty()) {
      CURRENT.set(text.getEncoding());
    }
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
    CURRENT.remove();
  }

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {
    CURRENT.remove();
  }

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean validated) {
    CURRENT.remove();
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {}

  @Override
  public void bufferDisposed(IFileBuffer buffer) {}

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}
}
