package org.mdp.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Excerpt;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;

/** Compiles models and prints their diagnostics. Reading any other file keeps clear of Xtext. */
final class ModelFiles {
  private ModelFiles() {}

  static void loadLanguage() {
    try {
      ModelCompiler.compile("model M", null, Map.of());
    } catch (RuntimeException | Error e) {
      // Compiling the real model meets the same trouble, and reports it.
    }
  }

  static Compilation read(Path file, Map<String, String> overrides, Console console) {
    Compilation compilation;
    try {
      compilation = ModelCompiler.compile(file, overrides);
    } catch (IOException e) {
      throw Refusal.unreadable(file, e);
    }
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      print(file, diagnostic, console);
    }
    return compilation;
  }

  static void print(Path file, Diagnostic diagnostic, Console console) {
    if (diagnostic.code().equals("bad-override")) {
      console.error(ExitStatus.USAGE, file, "--set: " + diagnostic.message());
      return;
    }
    String place = file + ":" + diagnostic.line() + ":" + diagnostic.column();
    String message = diagnostic.message() + " [" + diagnostic.code() + "]";
    if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
      console.warn(place, message);
    } else {
      console.error(ExitStatus.INVALID_INPUT, place, message);
    }
    if (!diagnostic.sourceLine().isBlank()) {
      console.say(Excerpt.of(diagnostic.sourceLine(), diagnostic.column(), diagnostic.length()));
    }
  }
}
