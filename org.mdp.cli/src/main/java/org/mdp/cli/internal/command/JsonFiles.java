package org.mdp.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Excerpt;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.json.InputJson;
import org.mdp.solver.json.InvalidJsonException;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.text.InvalidFileException;

/** Reads solver inputs and stored results. One that has an error is reported, and gives nothing. */
final class JsonFiles {
  private static final int INPUT_MEGABYTES = 16;
  private static final int RESULT_MEGABYTES = 1024;

  /** Decoding holds a file several times over. */
  private static final int HEAP_PER_BYTE = 10;

  private JsonFiles() {}

  static Optional<Study> readInput(Path file, Console console) {
    return read(file, INPUT_MEGABYTES, InputJson::readStudy, console);
  }

  static List<ModelResult> readResults(Path file, Console console) {
    return read(file, RESULT_MEGABYTES, ResultJson::readAll, console).orElse(List.of());
  }

  private static <T> Optional<T> read(
      Path file, int megabytes, Function<String, T> parse, Console console) {
    TextFile saved = load(file, megabytes);
    if (!saved.charset().name().startsWith("UTF")) {
      console.warn(
          file, "this is not UTF-8, so it is read as " + saved.charset() + ": check its names");
    }
    String text = saved.text();
    try {
      return Optional.of(parse.apply(text));
    } catch (InvalidJsonException e) {
      String place = file + ":" + e.line() + ":" + e.column();
      console.error(ExitStatus.INVALID_INPUT, place, String.valueOf(e.getMessage()));
      String line = text.lines().skip(e.line() - 1L).findFirst().orElse("");
      if (!line.isBlank()) {
        console.say(Excerpt.of(line, e.column(), 1));
      }
      return Optional.empty();
    }
  }

  private static TextFile load(Path file, int megabytes) {
    long fitting = Math.max(1, (Runtime.getRuntime().maxMemory() >> 20) / HEAP_PER_BYTE);
    try {
      return TextFile.read(file, (int) Math.min(megabytes, fitting) << 20);
    } catch (IOException e) {
      throw Refusal.unreadable(file, e);
    } catch (InvalidFileException e) {
      if (e.isTooLarge() && fitting < megabytes) {
        String advice = ", a tenth of Java's heap: give it more, as with JAVA_OPTS=-Xmx8g";
        throw new Refusal(ExitStatus.UNFINISHED, file, e.reason() + advice);
      }
      throw e;
    }
  }
}
