package org.mdp.dsl.ui.internal.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the Java that runs the server. */
public final class JavaRuntime {
  private static final int OLDEST = 17;
  private static final Pattern VERSION = Pattern.compile("version \"(?:1\\.)?([0-9]{1,4})");
  private static final String ADVICE = "Choose Java 17 or newer, or leave the setting empty.";
  private static final List<String> PLACES =
      List.of("", "bin/java.exe", "bin/java", "Contents/Home/bin/java");

  private JavaRuntime() {}

  /**
   * Finds the program that a setting names, directly or by its installation, without running it.
   */
  public static Optional<Path> find(String setting) {
    try {
      Path place = Path.of(setting.isBlank() ? System.getProperty("java.home") : setting.strip());
      return PLACES.stream()
          .map(place::resolve)
          .filter(program -> Files.isRegularFile(program) && Files.isExecutable(program))
          .map(Path::toAbsolutePath)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the program, and throws if it is too old. */
  static Path require(String setting) throws IOException, InterruptedException {
    Path program =
        find(setting)
            .orElseThrow(
                () -> new ServerException("There is no Java at " + setting + ". " + ADVICE));
    if (!setting.isBlank()) {
      checkVersion(program, askVersion(program));
    }
    return program;
  }

  static void checkVersion(Path program, String banner) {
    Matcher version = VERSION.matcher(banner);
    if (!version.find()) {
      throw new ServerException(program + " does not run as Java. " + ADVICE);
    }
    if (Integer.parseInt(version.group(1)) < OLDEST) {
      throw new ServerException(
          program + " is Java " + version.group(1) + ", which is too old. " + ADVICE);
    }
  }

  private static String askVersion(Path program) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(program.toString(), "-version").redirectErrorStream(true).start();
    try {
      if (!process.waitFor(1, TimeUnit.MINUTES)) {
        return "";
      }
      InputStream output = process.getInputStream();
      return new String(output.readNBytes(output.available()), StandardCharsets.UTF_8);
    } finally {
      process.destroyForcibly();
    }
  }
}
