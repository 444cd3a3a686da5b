package org.mdp.dsl.ui.internal.document;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;

/**
 * Where a document comes from.
 *
 * @param file its file in the workspace, if any
 * @param path its place on this computer, if any; a revision from a history has none
 */
public record Origin(String uri, String name, @Nullable IFile file, @Nullable Path path) {
  private static final AtomicInteger UNTITLED = new AtomicInteger();

  static Origin of(IDocument document, List<String> takenUris) {
    ITextFileBuffer buffer = ITextFileBufferManager.DEFAULT.getTextFileBuffer(document);
    IFileStore store = buffer == null ? null : buffer.getFileStore();
    if (buffer == null || store == null) {
      return untitled("model." + Plugin.EXTENSION, null);
    }
    IFile file = workspaceFile(buffer);
    if (!EFS.SCHEME_FILE.equals(store.toURI().getScheme())) {
      return untitled(store.getName(), file);
    }
    Path path = new File(store.toURI()).toPath();
    String uri = path.toUri().toString();
    // Links and nested projects give one file several documents, each with a text of its own.
    while (takenUris.contains(uri)) {
      uri = uri.replaceFirst("/[^/]*$", "/.$0");
    }
    return new Origin(uri, store.getName(), file, path);
  }

  public boolean isReadOnly() {
    return path != null && Files.exists(path) && !Files.isWritable(path);
  }

  private static @Nullable IFile workspaceFile(ITextFileBuffer buffer) {
    IPath location = buffer.getLocation();
    if (location == null
        || !buffer.equals(
            ITextFileBufferManager.DEFAULT.getTextFileBuffer(location, LocationKind.IFILE))) {
      return null;
    }
    return ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile file
        ? file
        : null;
  }

  private static Origin untitled(String name, @Nullable IFile file) {
    String uri = "untitled:model-" + UNTITLED.incrementAndGet() + "." + Plugin.EXTENSION;
    return new Origin(uri, name, file, null);
  }
}
