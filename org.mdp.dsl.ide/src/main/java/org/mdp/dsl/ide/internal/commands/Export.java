package org.mdp.dsl.ide.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.generator.prism.Prism;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.drn.Drn;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.json.InputJson;
import org.mdp.solver.options.SolveOptions;

/** The files of {@code mdpm generate}, under the same names, for the client to write. */
final class Export {
  private static final List<String> FORMATS = List.of("json", "prism", "drn");

  /**
   * One of the files.
   *
   * @param point such as "spareCount = 2"; null outside a sweep
   */
  record GeneratedFile(String name, String content, @Nullable String point) {}

  private final String format;
  private final boolean underPolicy;

  /** With a task, PRISM and DRN files hold the chain under its policy. */
  Export(Arguments arguments) {
    format = arguments.text("format").orElse("json");
    if (!FORMATS.contains(format)) {
      throw Refusal.invalid(
          "'format' must be " + Wording.oneOf(FORMATS) + ", not " + Wording.quote(format) + ".");
    }
    underPolicy = arguments.task().isPresent() && !format.equals("json");
  }

  /** A sweep gives a file for each point that is valid, numbered by its place among all. */
  List<GeneratedFile> files(Source source, Study study, SolveOptions options, Run run) {
    List<GeneratedFile> files = new ArrayList<>();
    BoundedText out = new BoundedText(run);
    for (int i = 0; i < study.points().size(); i++) {
      if (study.points().get(i) instanceof Study.Ready ready) {
        write(ready.input(), study.fingerprint(), options, out);
        String name =
            stem(source, study)
                + (study.swept().isEmpty() ? "" : "-" + (i + 1))
                + (underPolicy ? "-" + ready.input().tasks().get(0).name() : "");
        String point =
            study.swept().isEmpty() ? null : Numbers.assignments(ready.parameters(), study.swept());
        files.add(new GeneratedFile(name + "." + format, out.take(), point));
      }
      run.pointFinished();
    }
    leftOut(study.points()).ifPresent(run::warn);
    return files;
  }

  private static Optional<String> leftOut(List<Study.Point> points) {
    List<Integer> invalid =
        IntStream.range(0, points.size())
            .filter(i -> points.get(i) instanceof Study.Invalid)
            .boxed()
            .toList();
    if (invalid.isEmpty()) {
      return Optional.empty();
    }
    String numbers = Wording.allOf(invalid.stream().map(i -> Integer.toString(i + 1)).toList());
    String subject =
        invalid.size() == 1
            ? "point " + numbers + " of the sweep: "
            : "points " + numbers + " of the sweep. At the first: ";
    return Optional.of(
        "No file is made for " + subject + ((Study.Invalid) points.get(invalid.get(0))).message());
  }

  private static String stem(Source source, Study study) {
    if (source.file() == null) {
      return study.model();
    }
    // A path would lose its accents in the C locale; its URI does not.
    String path = source.file().toUri().getPath();
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private void write(
      SolverInput input, @Nullable String fingerprint, SolveOptions options, BoundedText out) {
    Task task = input.tasks().get(0);
    try {
      if (format.equals("json")) {
        out.write(InputJson.write(input, fingerprint));
      } else if (format.equals("prism") && underPolicy) {
        Prism.write(input.shop(), task, options, out);
      } else if (format.equals("prism")) {
        Prism.write(input.shop(), out);
      } else if (underPolicy) {
        Drn.write(input.shop(), task, options, out);
      } else {
        Drn.write(input.shop(), out);
      }
    } catch (ExportException e) {
      throw options.cancelled().getAsBoolean()
          ? BoundedText.stopped()
          : Refusal.failed("No file is made: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
