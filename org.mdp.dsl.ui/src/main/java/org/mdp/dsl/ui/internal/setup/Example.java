package org.mdp.dsl.ui.internal.setup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.mdp.dsl.ui.internal.support.Plugin;

/** One of the project's examples, which the plug-in holds with their data. */
record Example(String file) {
  private static final String FOLDER = "examples/";

  static List<Example> all() {
    return files().stream()
        .filter(name -> name.endsWith("." + Plugin.EXTENSION))
        .map(Example::new)
        .toList();
  }

  /** Returns the question in the example's first line. */
  String question() {
    return text().lines().findFirst().orElse("").replaceFirst("^// *", "");
  }

  /** Returns the files beside the example that it names, such as a repair log. */
  List<String> dataFiles() {
    String text = text();
    return files().stream().filter(name -> text.contains('"' + name + '"')).toList();
  }

  static byte[] read(String name) {
    URL entry = Plugin.bundle().getEntry(FOLDER + name);
    try (InputStream in = entry.openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text() {
    return new String(read(file), StandardCharsets.UTF_8);
  }

  private static List<String> files() {
    return Collections.list(Plugin.bundle().getEntryPaths(FOLDER)).stream()
        .map(path -> path.substring(FOLDER.length()))
        .sorted()
        .toList();
  }
}
