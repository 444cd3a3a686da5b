package org.mdp.cli.internal.merge;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.ExitStatus;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.result.TaskResult;

/** Refuses to merge result files that cannot be of the same model and the same logs. */
final class MergeChecks {
  private MergeChecks() {}

  static void checkAlike(List<ResultFile> files) {
    ResultFile first = files.get(0);
    Path firstFile = null;
    Set<String> expected = null;
    for (ResultFile stored : files) {
      if (!stored.result().model().equals(first.result().model())) {
        throw mismatch(
            stored.file(),
            "this is of the model " + stored.result().model(),
            first.file() + " is of " + first.result().model());
      }
      for (TaskResult result : stored.result().results()) {
        if (expected == null) {
          firstFile = stored.file();
          expected = result.parameters().keySet();
        } else if (!result.parameters().keySet().equals(expected)) {
          throw mismatch(
              stored.file(),
              "this has the params " + result.parameters().keySet(),
              firstFile + " has " + expected);
        }
      }
    }
  }

  /**
   * Returns the fingerprint that the files share, or null if none has one. Refuses two that differ.
   */
  static @Nullable String commonFingerprint(List<ResultFile> files, Consumer<String> warnings) {
    ResultFile first =
        files.stream().filter(each -> each.result().fingerprint() != null).findFirst().orElse(null);
    if (first == null) {
      return null;
    }
    String expected = first.result().fingerprint();
    for (ResultFile stored : files) {
      String own = stored.result().fingerprint();
      if (own != null && !own.equals(expected)) {
        throw mismatch(
            stored.file(),
            "this has the fingerprint " + own,
            first.file()
                + " has "
                + expected
                + ", so the model must have changed, or a log that it reads");
      }
    }
    files.stream()
        .filter(each -> each.result().fingerprint() == null)
        .findFirst()
        .ifPresent(
            each ->
                warnings.accept(
                    each.file()
                        + " has no fingerprint, so it cannot be told whether its model is that of "
                        + first.file()));
    return expected;
  }

  /** Shows a changed log even in results that have no fingerprint. */
  static void checkLogs(List<ResultFile> files) {
    Map<List<String>, Map.Entry<Path, Integer>> firstRead = new HashMap<>();
    for (ResultFile stored : files) {
      for (FittedTime fit : stored.result().fits()) {
        Map.Entry<Path, Integer> first =
            firstRead.putIfAbsent(
                List.of(fit.name(), fit.source()), Map.entry(stored.file(), fit.observations()));
        if (first != null
            && first.getValue() != fit.observations()
            && !first.getKey().equals(stored.file())) {
          throw mismatch(
              stored.file(),
              "this had " + fit.observations() + " times from " + fit.source(),
              first.getKey() + " had " + first.getValue() + ", so the log must have changed");
        }
      }
    }
  }

  static Refusal mismatch(Path file, String here, String there) {
    return new Refusal(
        ExitStatus.INVALID_INPUT, file, here + ", but " + there + ": they cannot be merged");
  }
}
