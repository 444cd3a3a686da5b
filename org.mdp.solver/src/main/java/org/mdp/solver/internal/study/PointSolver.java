package org.mdp.solver.internal.study;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.ShopSize;
import org.mdp.solver.result.TaskResult;

/**
 * Solves points for several workers at once. The heap and the threads are divided into one share
 * for each worker, and a point waits for as many shares as its size asks.
 */
final class PointSolver {
  private final SolveOptions options;
  private final int allShares;
  private final BiFunction<SolverInput, SolveOptions, ModelResult> solve;
  private final Function<Shop, ShopSize> size;

  /** Fair, so that small points cannot keep a large one waiting for ever. */
  private final Semaphore freeShares;

  private final AtomicLong keptBytes = new AtomicLong();

  PointSolver(
      SolveOptions options,
      int workers,
      BiFunction<SolverInput, SolveOptions, ModelResult> solve,
      Function<Shop, ShopSize> size) {
    this.options = options;
    this.allShares = workers;
    this.solve = solve;
    this.size = size;
    freeShares = new Semaphore(workers, true);
  }

  ModelResult solve(SolverInput input) {
    // Writing the results out takes a multiple of what they hold.
    if (keptBytes.get() > Runtime.getRuntime().maxMemory() / 4) {
      return tooLarge(
          input,
          "the results of the earlier points fill Java's heap: raise it (-Xmx) or split the sweep");
    }
    int shares = sharesFor(input.shop());
    ModelResult result = solveWithin(shares, input);
    // A task may need more than its shop's size says. Its fate must not hang on its neighbours.
    if (shares < allShares && isTooLarge(result)) {
      result = solveWithin(allShares, input);
    }
    keptBytes.addAndGet(result.results().stream().mapToLong(PointSolver::bytesOf).sum());
    return result;
  }

  private int sharesFor(Shop shop) {
    if (allShares == 1) {
      return 1;
    }
    BigInteger all = BigInteger.valueOf(allShares);
    BigInteger filled =
        size.apply(shop).heapBytes().multiply(all).divide(BigInteger.valueOf(heap()));
    return filled.add(BigInteger.ONE).min(all).intValue();
  }

  private long heap() {
    long unused = Runtime.getRuntime().maxMemory() - keptBytes.get();
    return Math.max(1, Math.min(options.memoryLimit(), unused));
  }

  private ModelResult solveWithin(int shares, SolverInput input) {
    freeShares.acquireUninterruptibly(shares);
    try {
      return solve.apply(
          input,
          options
              .withMemoryLimit(Math.max(1, heap() / allShares * shares))
              .withThreads((int) ((long) options.threads() * shares / allShares)));
    } catch (OutOfMemoryError e) {
      return tooLarge(input, "Java's heap ran out: raise it (-Xmx)");
    } finally {
      freeShares.release(shares);
    }
  }

  private static boolean isTooLarge(ModelResult result) {
    return result.failures().stream().anyMatch(each -> each.kind() == Failure.Kind.TOO_LARGE);
  }

  /** A rough measure of the heap that a result holds on to. */
  private static long bytesOf(TaskResult result) {
    long bytes = 2_000;
    Measures measures = result.measures();
    if (measures != null) {
      bytes += 28L * measures.brokenDistribution().size();
    }
    PolicyDescription policy = result.policy();
    if (policy != null) {
      bytes += 200L * policy.table().rows().size();
      bytes += 80L * policy.map().rows().stream().mapToLong(row -> row.spans().size() + 2).sum();
      bytes += policy.rows() == null ? 0 : 20L * policy.rows().size();
    }
    return bytes;
  }

  private static ModelResult tooLarge(SolverInput input, String message) {
    Failure failure = new Failure(Failure.Kind.TOO_LARGE, null, input.parameters(), message);
    return new ModelResult(input.model(), input.swept(), List.of(), List.of(failure), input.fits());
  }
}
