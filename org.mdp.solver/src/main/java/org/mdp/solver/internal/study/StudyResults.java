package org.mdp.solver.internal.study;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Study;
import org.mdp.solver.internal.spill.SpillingList;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.SweepCheck;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Takes the results of a study's points as they finish, and gives them in the study's order. */
final class StudyResults {
  private final Study study;
  private final BitSet finished = new BitSet();
  private final ByPoint<TaskResult> results;
  private final ByPoint<Failure> failures;
  private final Distinct<FittedTime> fits = new Distinct<>();
  private final Distinct<Warning> warnings = new Distinct<>();

  StudyResults(Study study) {
    this.study = study;
    results = new ByPoint<>(TaskResult.class, study.points().size());
    failures = new ByPoint<>(Failure.class, study.points().size());
  }

  static ModelResult failed(Study study, Study.Point point, Failure.Kind kind, String message) {
    Failure failure = new Failure(kind, null, point.parameters(), message);
    return new ModelResult(study.model(), study.swept(), List.of(), List.of(failure), List.of());
  }

  synchronized void put(int point, ModelResult result) {
    finished.set(point);
    results.put(point, result.results());
    failures.put(point, result.failures());
    fits.put(point, result.fits());
    warnings.put(point, result.warnings());
  }

  /** Why there is no room for more results; null while there is. */
  @Nullable String overflow() {
    IOException cause = results.items.overflow();
    return cause == null
        ? null
        : "the results of the earlier points fill Java's heap, and no temporary file can be written ("
            + cause.getMessage()
            + "): raise the heap (-Xmx), or name another folder (-Djava.io.tmpdir)";
  }

  /** Gives the results of the whole study. A point that has none counts as cancelled. */
  synchronized ModelResult whole() {
    for (int i = finished.nextClearBit(0);
        i < study.points().size();
        i = finished.nextClearBit(i)) {
      put(
          i,
          failed(
              study, study.points().get(i), Failure.Kind.CANCELLED, "stopped before it started"));
    }
    return SweepCheck.attach(
        new ModelResult(
            study.model(),
            study.swept(),
            results.inOrder(),
            failures.inOrder(),
            fits.inOrder(),
            warnings.inOrder(),
            study.fingerprint()));
  }

  /** Items of which each point has its own. */
  private static final class ByPoint<T> {
    private final SpillingList<T> items;
    private final int[] from;
    private final int[] to;

    ByPoint(Class<T> type, int points) {
      items = new SpillingList<>(type);
      from = new int[points];
      to = new int[points];
    }

    void put(int point, List<T> ofPoint) {
      from[point] = items.size();
      ofPoint.forEach(items::add);
      to[point] = items.size();
    }

    List<T> inOrder() {
      int[] order =
          IntStream.range(0, from.length).flatMap(i -> IntStream.range(from[i], to[i])).toArray();
      return items.select(order.length, position -> order[position]);
    }
  }

  /** Items that most points share. Each is listed once, where it first occurs. */
  private static final class Distinct<T> {
    private final Map<T, Long> firstPlace = new HashMap<>();

    void put(int point, List<T> ofPoint) {
      for (int i = 0; i < ofPoint.size(); i++) {
        firstPlace.merge(ofPoint.get(i), ((long) point << Integer.SIZE) + i, Math::min);
      }
    }

    List<T> inOrder() {
      return firstPlace.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .map(Map.Entry::getKey)
          .toList();
    }
  }
}
