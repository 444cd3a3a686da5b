package org.mdp.dsl.internal.values;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.model.TextLiteral;
import org.mdp.solver.fit.Fitting;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/** Fits the data files of one model. A fit is remembered, across models, until its file changes. */
public final class DataFits {
  private final @Nullable Path model;
  private final Set<Path> files = Collections.synchronizedSet(new LinkedHashSet<>());

  /**
   * All points of a sweep get the fit from here, so they see one version of a file that changes.
   */
  private final Map<Use, FittedTime> used = Collections.synchronizedMap(new HashMap<>());

  /** Apart, so that a model without data loads none of the cache's classes. */
  private static final class Remembered {
    static final Cache<Request, Outcome> FITS = CacheBuilder.newBuilder().maximumSize(256).build();
  }

  private record Request(Path file, Stamp stamp, LogOptions options, @Nullable Integer phases) {}

  private record Use(TextLiteral name, LogOptions options, @Nullable Integer phases) {}

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private record Outcome(@Nullable FittedTime fit, @Nullable RuntimeException refusal) {}

  /**
   * Starts with no files.
   *
   * @param model the file that paths are relative to; null where the text has none yet
   */
  public DataFits(@Nullable Path model) {
    this.model = model;
  }

  /** Returns the files that were asked for, whether or not they could be read. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  FittedTime fit(TextLiteral name, LogOptions options, @Nullable Integer phases) {
    return used.computeIfAbsent(new Use(name, options, phases), use -> read(name, options, phases));
  }

  private FittedTime read(TextLiteral name, LogOptions options, @Nullable Integer phases) {
    Path file = resolve(name);
    files.add(file);
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      if (!about.isRegularFile()) {
        throw unreadable(name, "it is not a plain file");
      }
      Stamp stamp = new Stamp(about.lastModifiedTime(), about.size(), about.fileKey());
      FittedTime fit = fit(new Request(file, stamp, options, phases));
      return fit.labelled(fit.name(), name.getValue());
    } catch (InvalidFileException e) {
      String place = name.getValue() + (e.line() > 0 ? ", line " + e.line() : "");
      throw NoValueException.at(name, Code.BAD_DATA, place + ": " + e.reason());
    } catch (NoSuchFileException e) {
      throw unreadable(name, "there is no file " + file + "; a path is relative to the model");
    } catch (AccessDeniedException e) {
      throw unreadable(name, "permission is denied");
    } catch (IOException e) {
      throw unreadable(name, String.valueOf(e.getMessage()));
    }
  }

  private static FittedTime fit(Request request) throws IOException {
    Outcome outcome = Remembered.FITS.getIfPresent(request);
    if (outcome == null) {
      try {
        outcome = new Outcome(Fitting.ofLog(request.file, request.options, request.phases), null);
      } catch (InvalidFileException | InvalidInputException e) {
        outcome = new Outcome(null, e);
      }
      Remembered.FITS.put(request, outcome);
    }
    if (outcome.refusal != null) {
      throw outcome.refusal;
    }
    return Objects.requireNonNull(outcome.fit);
  }

  private Path resolve(TextLiteral name) {
    try {
      // A model written on Windows should open anywhere.
      Path path = Path.of(name.getValue().replace('\\', '/'));
      if (path.isAbsolute()) {
        return path;
      } else if (model == null) {
        throw unreadable(name, "its path is relative to the model, so save the model first");
      }
      return model.toAbsolutePath().resolveSibling(path);
    } catch (InvalidPathException e) {
      throw unreadable(name, "no file can have that name on this system or in this locale");
    }
  }

  private static NoValueException unreadable(TextLiteral name, String reason) {
    return NoValueException.at(
        name, Code.BAD_DATA, "cannot read " + Wording.quote(name.getValue()) + ": " + reason);
  }
}
