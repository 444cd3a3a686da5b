package org.mdp.dsl.ui.internal.server;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IPreferencesService;
import org.mdp.dsl.ui.internal.support.Plugin;

/**
 * How the server is run.
 *
 * @param java a Java program or installation; empty for the one that runs Eclipse
 * @param heap a size such as {@code 4g}; empty for half of the memory
 */
public record Settings(String java, String heap) {
  public static final String JAVA = "java";
  public static final String HEAP = "heap";
  public static final String HEAP_ADVICE = "Give a heap of 128m or more.";

  private static final Pattern SIZE = Pattern.compile("(?i)([0-9]{1,7}) ?([mg])b?");
  private static final int LEAST_MEGABYTES = 128;

  public Settings {
    java = java.strip();
    heap = heap.strip();
  }

  /** Project preferences are not read: a shared project must not choose a program to run. */
  public static Settings current() {
    IPreferencesService preferences = Platform.getPreferencesService();
    return new Settings(
        preferences.getString(Plugin.ID, JAVA, "", null),
        preferences.getString(Plugin.ID, HEAP, "", null));
  }

  public static boolean isHeap(String text) {
    return text.isBlank() || megabytes(text.strip()) >= LEAST_MEGABYTES;
  }

  List<String> javaOptions() {
    // Java's own complaints and warnings would otherwise land among the protocol's frames.
    return List.of(heapOption(), "-XX:+DisplayVMOutputToStderr", "-Xlog:disable");
  }

  String heapOption() {
    if (!isHeap(heap)) {
      throw new ServerException(HEAP_ADVICE);
    }
    return heap.isEmpty() ? "-XX:MaxRAMPercentage=50" : "-Xmx" + megabytes(heap) + "m";
  }

  private static long megabytes(String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      return 0;
    }
    return Long.parseLong(size.group(1)) * (size.group(2).equalsIgnoreCase("g") ? 1024 : 1);
  }
}
