package org.mdp.dsl.ui.internal.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;

/** Writes a file whole or not at all, and never over one of the inputs, by whatever name. */
public final class WholeFile {
  private WholeFile() {}

  /** A link stays a link, and a file keeps its permissions. */
  public static void write(Path file, String content, List<Path> inputs) throws IOException {
    boolean replaces = Files.exists(file);
    Path target = replaces ? file.toRealPath() : file;
    for (Path input : inputs) {
      if (replaces && Files.exists(input) && Files.isSameFile(input, target)) {
        throw new IOException("that would replace the model or its data");
      }
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(draft, content);
      if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns why a write failed, without the name of the draft. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission was denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the folder's place";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? "the folder is missing" : reason;
  }
}
