package org.mdp.solver.internal.study;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.ShopSize;

/**
 * Solves points for several workers at once. The heap and the threads are divided into one share
 * for each worker, and a point waits for as many shares as its size asks.
 */
final class PointSolver {
  private final SolveOptions options;
  private final int allShares;
  private final BiFunction<SolverInput, SolveOptions, ModelResult> solve;
  private final Function<Shop, ShopSize> size;

  /** The semaphore is fair, so that small points cannot keep a large one waiting for ever. */
  private final Semaphore freeShares;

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
    int shares = sharesFor(input.shop());
    ModelResult result = solveWithin(shares, input);
    // A task may need more heap than its shop's size says. Whether it fits must not depend on which
    // points run beside it.
    if (shares < allShares && isTooLarge(result)) {
      result = solveWithin(allShares, input);
    }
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
    return Math.min(options.memoryLimit(), Runtime.getRuntime().maxMemory());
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

  private static ModelResult tooLarge(SolverInput input, String message) {
    Failure failure = new Failure(Failure.Kind.TOO_LARGE, null, input.parameters(), message);
    return new ModelResult(input.model(), input.swept(), List.of(), List.of(failure), input.fits());
  }
}
