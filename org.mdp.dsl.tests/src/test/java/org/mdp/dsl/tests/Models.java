package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.ModelCompiler;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

/** The models that tests start from, and short ways to compile them. */
final class Models {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  /** The paper's shop, with two servers, an observation and two tasks. */
  static final String PAPER = read(PROJECT.resolve("examples/repair-shop.mdpm"));

  /** Every construct that format 2 added. */
  static final String WIDE = read(Path.of("src/test/resources/format-2/every-construct.mdpm"));

  /** The least that a model can be. */
  static final String SMALL =
      """
      machines 3 { failure exponential(rate = 0.1) }
      server a { repair exponential(rate = 1) }
      """;

  private Models() {}

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> filesIn(String folder, String extension) {
    try (Stream<Path> files = Files.walk(PROJECT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The paper's model with the first occurrence of a text replaced. */
  static String paperWith(String old, String replacement) {
    return with(PAPER, old, replacement);
  }

  static String with(String model, String old, String replacement) {
    assertThat(model).contains(old);
    return model.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement));
  }

  static Compilation compile(String text) {
    return ModelCompiler.compile(text, null, Map.of());
  }

  static Study study(Compilation compilation) {
    return compilation.study().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
  }

  static SolverInput input(Compilation compilation) {
    return ((Study.Ready) study(compilation).points().get(0)).input();
  }

  static SolverInput input(String text) {
    return input(compile(text));
  }

  /** The JSON results of every task at every point. */
  static List<JsonObject> solved(Path file) {
    SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10));
    return study(ModelCompiler.compile(read(file), file, Map.of())).points().stream()
        .flatMap(point -> results(((Study.Ready) point).input(), options).stream())
        .toList();
  }

  static List<JsonObject> results(SolverInput input, SolveOptions options) {
    ModelResult solved = Solver.solve(input, options);
    assertThat(solved.failures()).isEmpty();
    return JsonParser.parseString(ResultJson.write(solved))
        .getAsJsonObject()
        .getAsJsonArray("results")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
