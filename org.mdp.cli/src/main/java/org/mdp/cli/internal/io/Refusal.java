package org.mdp.cli.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Why a command cannot go on with a file, or at all. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ExitStatus status;
  private final String place;

  /**
   * Makes a refusal that is printed as {@code place: error: message}.
   *
   * @param place a file, or the program's name
   */
  public Refusal(ExitStatus status, Object place, String message) {
    super(message);
    this.status = status;
    this.place = place.toString();
  }

  public static Refusal usage(String message) {
    return usage(Console.PROGRAM, message);
  }

  public static Refusal usage(Object place, String message) {
    return new Refusal(ExitStatus.USAGE, place, message);
  }

  public static Refusal unreadable(Path file, IOException cause) {
    return usage(file, "cannot be read: " + reason(cause));
  }

  public static Refusal unwritable(Object file, IOException cause) {
    return usage(file, "cannot be written: " + reason(cause));
  }

  public ExitStatus status() {
    return status;
  }

  public String place() {
    return place;
  }

  private static String reason(IOException cause) {
    if (cause instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getReason();
    } else if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    return String.valueOf(cause.getMessage());
  }
}
