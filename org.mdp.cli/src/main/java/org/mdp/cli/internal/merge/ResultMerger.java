package org.mdp.cli.internal.merge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.SweepCheck;
import org.mdp.solver.result.TaskResult;

/**
 * Joins results of one model, in the order of their swept values. Where a task was run twice at a
 * point, the further run counts, so a job that was cut short can simply be run again.
 */
public final class ResultMerger {
  private static final double ROUNDING = 1e-9;
  private static final Comparator<TaskResult> FURTHEST_FIRST =
      Comparator.<TaskResult, Boolean>comparing(each -> each.status() == Status.NOT_CONVERGED)
          .thenComparingDouble(each -> each.cost().upperBound() - each.cost().lowerBound());

  /** A task at a point, or with no task the point as a whole. */
  private record Key(List<Double> point, @Nullable String task) {}

  private record Entry(Path file, TaskResult result) {}

  private final List<ResultFile> files;
  private final List<String> swept;
  private final Map<Key, Entry> entries = new LinkedHashMap<>();
  private final List<String> repeats = new ArrayList<>();

  private ResultMerger(List<ResultFile> files) {
    this.files = files;
    swept =
        SweepPoints.distinguishing(
            all(ModelResult::swept).distinct().toList(),
            all(ModelResult::results).map(TaskResult::parameters).toList());
  }

  /**
   * Returns the results of at least one file, as one.
   *
   * @throws Refusal if they cannot be of the same model
   */
  public static ModelResult merge(List<ResultFile> files, Consumer<String> warnings) {
    if (files.size() == 1) {
      return files.get(0).result();
    }
    MergeChecks.checkAlike(files);
    MergeChecks.checkLogs(files);
    String fingerprint = MergeChecks.commonFingerprint(files, warnings);
    ModelResult merged = new ResultMerger(files).merged(warnings);
    return SweepCheck.attach(merged.withFingerprint(fingerprint));
  }

  private ModelResult merged(Consumer<String> warnings) {
    for (ResultFile stored : files) {
      stored.result().results().forEach(result -> add(new Entry(stored.file(), result)));
    }
    List<TaskResult> results =
        entries.values().stream()
            .map(Entry::result)
            .sorted(Comparator.comparing(TaskResult::parameters, SweepPoints.order(swept)))
            .toList();
    List<Failure> failures = failuresLeft();
    if (!repeats.isEmpty()) {
      String others = repeats.size() > 1 ? " (and " + (repeats.size() - 1) + " more like it)" : "";
      warnings.accept(repeats.get(0) + others + "; the one with the closer bounds is kept");
    }
    Stream<Map<String, Double>> points =
        Stream.concat(
            results.stream().map(TaskResult::parameters),
            failures.stream().map(Failure::parameters));
    double missing = SweepPoints.missing(swept, points.toList());
    if (missing > 0) {
      warnings.accept(
          "no file has a result for "
              + SweepPoints.number(missing)
              + " of the combinations of "
              + String.join(" and ", swept));
    }
    String model = files.get(0).result().model();
    return new ModelResult(
            model, swept, results, failures, all(ModelResult::fits).distinct().toList())
        .withWarnings(all(ModelResult::warnings).distinct().toList());
  }

  private void add(Entry entry) {
    TaskResult result = entry.result();
    entries.merge(key(result.parameters(), result.name()), entry, this::further);
  }

  private Entry further(Entry first, Entry second) {
    TaskResult result = second.result();
    String task = "'" + result.name() + "'" + SweepPoints.at(swept, result.parameters());
    if (liesBelow(first.result().cost(), result.cost())
        || liesBelow(result.cost(), first.result().cost())) {
      throw MergeChecks.mismatch(
          second.file(),
          task + " costs " + range(result.cost()) + " here",
          range(first.result().cost())
              + " in "
              + first.file()
              + ", so the model must have changed");
    }
    Shop shop = first.result().shop();
    if (shop != null && result.shop() != null && !shop.equals(result.shop())) {
      throw MergeChecks.mismatch(
          second.file(),
          task + " assumes one shop here",
          "another in " + first.file() + ", so the model must have changed");
    }
    repeats.add(task + " is in both " + first.file() + " and " + second.file());
    return FURTHEST_FIRST.compare(first.result(), result) <= 0 ? first : second;
  }

  /** Returns the failures for which no other file has a result. */
  private List<Failure> failuresLeft() {
    Set<Key> settled = new HashSet<>(entries.keySet());
    entries.keySet().forEach(key -> settled.add(new Key(key.point(), null)));
    List<Failure> left = new ArrayList<>();
    for (Failure failure : all(ModelResult::failures).toList()) {
      if (settled.add(key(failure.parameters(), failure.task()))) {
        left.add(failure);
      }
    }
    left.sort(Comparator.comparing(Failure::parameters, SweepPoints.order(swept)));
    return left;
  }

  private Key key(Map<String, Double> parameters, @Nullable String task) {
    return new Key(SweepPoints.values(swept, parameters), task);
  }

  private <T> Stream<T> all(Function<ModelResult, List<T>> part) {
    return files.stream().flatMap(stored -> part.apply(stored.result()).stream());
  }

  private static boolean liesBelow(Cost low, Cost high) {
    return low.upperBound() < high.lowerBound() - ROUNDING * Math.abs(high.lowerBound());
  }

  private static String range(Cost cost) {
    return "from "
        + SweepPoints.number(cost.lowerBound())
        + " to "
        + SweepPoints.number(cost.upperBound());
  }
}
