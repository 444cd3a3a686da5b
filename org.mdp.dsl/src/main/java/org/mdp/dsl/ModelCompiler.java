package org.mdp.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.TextLimits;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.text.InvalidFileException;

/**
 * Checks a model and compiles it to the solver's input. It never solves, and may be called from any
 * thread.
 *
 * <p>Overrides are expressions, by the name of the param that each replaces. To override a param
 * that is swept takes the place of its sweep.
 */
public final class ModelCompiler {

  private ModelCompiler() {}

  /**
   * Compiles a file, in whatever encoding it was saved.
   *
   * @throws IOException if the model's file cannot be read; whatever is wrong in it is a diagnostic
   */
  public static Compilation compile(Path file, Map<String, String> overrides) throws IOException {
    TextFile saved;
    try {
      saved = TextFile.read(file, ModelLimits.FILE_SIZE);
    } catch (InvalidFileException e) {
      return new Compilation(List.of(notText(e)), null);
    }
    Analysis analysis = Analysis.of(ModelParser.parse(saved.text()), file, overrides);
    return compilation(
        saved.text(),
        analysis,
        analysis.problems().stream().map(problem -> withEncoding(problem, saved)).toList());
  }

  /**
   * Compiles a text that may not be saved.
   *
   * @param location the model's file, which data files are relative to; null if it has none yet
   */
  public static Compilation compile(
      String text, @Nullable Path location, Map<String, String> overrides) {
    Analysis analysis = Analysis.of(ModelParser.parse(text), location, overrides);
    return compilation(text, analysis, analysis.problems());
  }

  private static Compilation compilation(String text, Analysis analysis, List<Problem> problems) {
    List<Diagnostic> diagnostics = problems.stream().map(new SourceLines(text)::locate).toList();
    return new Compilation(diagnostics, analysis);
  }

  /** A code page is a guess, and a wrong guess shows as an error on a strange character. */
  private static Problem withEncoding(Problem problem, TextFile saved) {
    Span span = problem.span();
    boolean suspect =
        problem.isError()
            && span.length() > 0
            && !saved.charset().name().startsWith("UTF")
            && saved.text().substring(span.offset(), span.end()).chars().anyMatch(c -> c >= 0x80);
    return suspect
        ? problem.withMessage(
            problem.message()
                + (" (the file is not valid UTF-8 and was read as " + saved.charset())
                + "; if that is wrong, save it as UTF-8)")
        : problem;
  }

  private static Diagnostic notText(InvalidFileException e) {
    if (e.isTooLarge()) {
      return new SourceLines("").locate(TextLimits.fileTooLarge());
    }
    return new Diagnostic(
        Code.ENCODING.id(),
        Diagnostic.Severity.ERROR,
        Math.max(1, e.line()),
        Math.max(1, e.column()),
        0,
        e.reason(),
        "");
  }
}
