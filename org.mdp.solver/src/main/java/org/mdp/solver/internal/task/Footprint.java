package org.mdp.solver.internal.task;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.process.ProcessSize;
import org.mdp.solver.result.ShopSize;

/** Estimates the heap that a task needs, and refuses one that cannot fit before it allocates. */
public final class Footprint {
  private static final long MEGABYTE = 1 << 20;

  /** The JVM's own objects and the language. */
  private static final long BASE = 16 * MEGABYTE;

  /** On a small chain the solvers trade memory for speed, up to about this. */
  private static final long SPEED_BUFFERS = 40 * MEGABYTE;

  /** Arrays are indexed by ints, and the chain of a policy has several moves for each setting. */
  private static final double MOST_ENTRIES = 2e9;

  private final Shop shop;
  private final ProcessSize size;

  public Footprint(Shop shop) {
    this.shop = shop;
    size = ProcessSize.of(shop);
  }

  /** The size for the default method with full information. */
  public ShopSize size() {
    return new ShopSize(size.states(), bytes(Task.full("full")));
  }

  /** Throws {@link TooLargeException} unless the task fits. */
  public void require(Task task, long memoryLimit) {
    BigInteger needed = bytes(task);
    boolean indexable =
        size.states().max(size.layouts()).doubleValue() < MOST_ENTRIES
            && nodes().doubleValue() * moves() < MOST_ENTRIES
            && (!listsActions(task) || actionEntries().doubleValue() < MOST_ENTRIES);
    if (!indexable || needed.compareTo(BigInteger.valueOf(memoryLimit)) > 0) {
      String heap =
          indexable
              ? "Give Java more (JAVA_OPTS=-Xmx"
                  + (needed.longValue() * 5 / 4 / (1024 * MEGABYTE) + 1)
                  + "g, or the editor's heap setting), or make"
              : "That is beyond this solver at any heap size. Make";
      throw new TooLargeException(
          "the model has "
              + count(size.states())
              + " states and needs about "
              + amount(needed)
              + " of heap, but "
              + amount(BigInteger.valueOf(memoryLimit))
              + " is available. "
              + heap
              + " the model smaller: "
              + advice()
              + ".");
    }
  }

  /** For a task that ran out of memory although it was expected to fit. */
  String outOfMemory() {
    return "the heap ran out on the model's "
        + count(size.states())
        + " states. Give Java more (JAVA_OPTS=-Xmx, or the editor's heap setting), or make the model smaller: "
        + advice()
        + ".";
  }

  private BigInteger bytes(Task task) {
    int members = shop.servers().stream().mapToInt(Server::count).sum();
    long levels = shop.population() + 1L;
    long shapes = Math.min(levels, members + 4L);
    BigInteger shaped =
        size.settings().multiply(BigInteger.valueOf(shapes)).divide(BigInteger.valueOf(levels));
    // A node has up to three copies of its moves, a basis of vectors and a dozen more numbers.
    BigInteger bytes =
        BigInteger.valueOf(BASE + 160 * levels)
            .add(times(nodes(), 600).min(BigInteger.valueOf(SPEED_BUFFERS)))
            .add(times(size.states(), 20))
            .add(times(size.settings(), 24))
            .add(times(mapCells(levels), 160))
            .add(times(nodes(), 32 * moves() + 260))
            .add(times(size.layouts(), 4 * shapes + 32))
            .add(times(shaped, 12 * moves() + 40));
    if (listsActions(task)) {
      BigInteger tables =
          size.states().multiply(BigInteger.valueOf(shapes)).divide(BigInteger.valueOf(levels));
      bytes = bytes.add(times(tables.multiply(size.actions()), 32)).add(times(size.states(), 80));
    }
    return bytes;
  }

  /** Describing a policy takes room for each level and combination of statuses. */
  private BigInteger mapCells(long levels) {
    BigInteger cells = BigInteger.valueOf(levels);
    for (Server server : shop.servers()) {
      cells = times(cells, (server.count() + 1L) * (server.count() + 2) / 2);
    }
    return cells.min(size.states());
  }

  private static boolean listsActions(Task task) {
    return task instanceof Task.Solve solve
        && (solve.observation() != null || solve.method() == Method.HORDIJK_LOEVE);
  }

  private BigInteger actionEntries() {
    return size.actions()
        .multiply(size.states().divide(BigInteger.valueOf(shop.population() + 1L)));
  }

  /** The settings that one policy leads to: on a long queue, mostly those with everything on. */
  private BigInteger nodes() {
    return size.settings().min(times(size.allOn(), 2).add(size.settings().divide(BigInteger.TEN)));
  }

  /** The events of a setting in which every server is busy. */
  private long moves() {
    long moves = 1;
    for (Server server : shop.servers()) {
      Coxian repair = server.repair();
      boolean branches = repair.continuation().stream().anyMatch(p -> p > 0 && p < 1);
      moves += Math.min(server.count(), repair.reachablePhases()) * (branches ? 2L : 1L);
    }
    return moves;
  }

  private String advice() {
    List<String> advice = new ArrayList<>();
    Map<List<Object>, List<String>> alike = new LinkedHashMap<>();
    for (Server server : shop.servers()) {
      alike
          .computeIfAbsent(List.of(server.repair(), server.costs()), key -> new ArrayList<>())
          .add(server.name());
    }
    alike.values().stream()
        .filter(names -> names.size() > 1)
        .max(Comparator.comparingInt(List::size))
        .ifPresent(
            names ->
                advice.add(
                    "declare '"
                        + names.get(0)
                        + "' and those like it as one group, server "
                        + names.get(0)
                        + "["
                        + names.size()
                        + "]"));
    shop.servers().stream()
        .filter(server -> server.repair().reachablePhases() > 1)
        .max(Comparator.comparingInt(server -> server.repair().reachablePhases() * server.count()))
        .ifPresent(
            server ->
                advice.add(
                    "give '"
                        + server.name()
                        + "' fewer than "
                        + server.repair().reachablePhases()
                        + " phases"));
    advice.add("use fewer servers (each multiplies the states) or fewer machines");
    return String.join("; ", advice);
  }

  private static BigInteger times(BigInteger count, long factor) {
    return count.multiply(BigInteger.valueOf(factor));
  }

  private static String count(BigInteger count) {
    return count.bitLength() < 60
        ? String.format(Locale.ROOT, "%,d", count)
        : String.format(Locale.ROOT, "about %.1e", new BigDecimal(count));
  }

  private static String amount(BigInteger bytes) {
    BigInteger megabytes = bytes.divide(BigInteger.valueOf(MEGABYTE));
    if (megabytes.bitLength() <= 13) {
      return count(megabytes) + " MB";
    }
    return count(megabytes.shiftRight(10)).replace("about ", "") + " GB";
  }
}
