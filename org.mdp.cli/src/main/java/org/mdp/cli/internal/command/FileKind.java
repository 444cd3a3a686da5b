package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mdp.cli.internal.io.Refusal;

/** What a file holds, going by its name. */
enum FileKind {
  MODEL("a model, which 'mdpm solve' takes", ".mdpm"),
  JSON("a solver input for 'mdpm solve', or a result for 'mdpm report'", ".json"),
  DRN("a process, which only 'mdpm solve' reads", ".drn"),
  TABLE("a table; 'mdpm fit' reads a log of repair times", ".csv", ".xlsx", ".xls"),
  PRISM("an export for PRISM, which mdpm does not read", ".prism"),
  /** Any other name is taken for whatever the command reads. */
  UNKNOWN("no kind of file that mdpm knows", "");

  private final String description;

  // The list is immutable.
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> extensions;

  FileKind(String description, String... extensions) {
    this.description = description;
    this.extensions = List.of(extensions);
  }

  static FileKind of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(kind -> kind.extensions.stream().anyMatch(name::endsWith))
        .findFirst()
        .orElseThrow();
  }

  /** Refuses a file of another kind, which would give an error in every line. */
  void expect(Path file, String wanted) {
    FileKind kind = of(file);
    if (kind != this && kind != UNKNOWN) {
      throw Refusal.usage(
          file, "expected " + wanted + ", but this is the name of " + kind.description);
    }
  }

  /** Returns the file's name without its folder and its extension. */
  static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
