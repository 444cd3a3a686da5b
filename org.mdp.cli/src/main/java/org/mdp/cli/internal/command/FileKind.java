package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.Locale;

/** What a file holds, going by its name. */
enum FileKind {
  MODEL,
  JSON,
  DRN;

  /** Any name that says nothing else is a model's. */
  static FileKind of(Path file) {
    return hasExtension(file, ".json") ? JSON : hasExtension(file, ".drn") ? DRN : MODEL;
  }

  static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The file's name without its folder and its extension. */
  static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
