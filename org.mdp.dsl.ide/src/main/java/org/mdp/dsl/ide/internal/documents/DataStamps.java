package org.mdp.dsl.ide.internal.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How a model's data files stood on the disk at one moment. */
public record DataStamps(Map<Path, List<Object>> stamps) {
  static final DataStamps NONE = new DataStamps(Map.of());

  public static DataStamps of(Collection<Path> files) {
    return new DataStamps(
        files.stream().collect(Collectors.toMap(file -> file, DataStamps::stamp)));
  }

  /** Tells whether a file has changed, appeared, gone or become readable. */
  boolean haveChanged() {
    return !of(stamps.keySet()).equals(this);
  }

  private static List<Object> stamp(Path file) {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return Arrays.asList(
          about.lastModifiedTime(), about.size(), about.fileKey(), Files.isReadable(file));
    } catch (IOException e) {
      return List.of();
    }
  }
}
