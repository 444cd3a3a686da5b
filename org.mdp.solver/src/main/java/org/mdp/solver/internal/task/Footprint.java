package org.mdp.solver.internal.task;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.ProcessSize;
import org.mdp.solver.internal.run.TooLargeException;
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
    if (!fits(task, memoryLimit)) {
      BigInteger needed = bytes(task);
      String heap =
          isIndexable(task)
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

  boolean fits(Task task, long memoryLimit) {
    return isIndexable(task) && bytes(task).compareTo(BigInteger.valueOf(memoryLimit)) <= 0;
  }

  private boolean isIndexable(Task task) {
    return size.states().max(size.layouts()).doubleValue() < MOST_ENTRIES
        && nodes().doubleValue() * moves() < MOST_ENTRIES
        && (!listsActions(task) || actionEntries().doubleValue() < MOST_ENTRIES);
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
    BigInteger shaped = size.settings().multiply(size.shapes()).divide(size.backlogs());
    int classes = shop.classes().size();
    // A node has its moves, a basis of vectors and a dozen more numbers.
    BigInteger bytes =
        BigInteger.valueOf(BASE)
            .add(times(size.backlogs(), 160 + 30L * classes))
            .add(times(nodes(), 600).min(BigInteger.valueOf(SPEED_BUFFERS)))
            .add(times(size.states(), 14))
            .add(times(size.settings(), classes > 1 ? 40 : 17))
            .add(times(mapCells(), 64))
            .add(times(nodes(), 12 * moves() + 150))
            .add(times(size.layouts().multiply(size.shapes()), 4L * classes))
            .add(times(size.layouts(), 80 + 16 * moves()))
            .add(times(shaped, 13 * moves() + 48));
    if (listsActions(task)) {
      bytes =
          bytes
              .add(times(actionEntries().multiply(size.shapes()), 32))
              .add(times(size.states(), 80));
    }
    return bytes;
  }

  /** Describing a policy takes room for each backlog and combination of statuses. */
  private BigInteger mapCells() {
    BigInteger cells = size.backlogs();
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
    int orders = shop.classes().size() == 1 ? 1 : Orders.distinct(shop).length;
    return times(size.switchings(), orders).multiply(size.states().divide(size.backlogs()));
  }

  /** The settings that one policy leads to: on a long queue, mostly those with everything on. */
  private BigInteger nodes() {
    return size.settings().min(times(size.allOn(), 2).add(size.settings().divide(BigInteger.TEN)));
  }

  /** The events of a setting in which every server is busy. */
  private long moves() {
    long moves = shop.classes().size();
    for (Station station : Station.of(shop)) {
      long timed = station.modes().stream().filter(mode -> !mode.moves().isEmpty()).count();
      int branches = station.modes().stream().mapToInt(mode -> mode.moves().size()).max().orElse(0);
      moves += Math.min(station.members(), timed) * branches;
    }
    return moves;
  }

  private String advice() {
    List<String> advice = new ArrayList<>();
    Map<List<Object>, List<String>> alike = new LinkedHashMap<>();
    for (Server server : shop.servers()) {
      alike
          .computeIfAbsent(
              Arrays.asList(server.repairs(), server.setup(), server.switchOff(), server.costs()),
              key -> new ArrayList<>())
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
        .filter(server -> phases(server) > 1)
        .max(Comparator.comparingInt(server -> phases(server) * server.count()))
        .ifPresent(
            server ->
                advice.add(
                    "give '" + server.name() + "' fewer than " + phases(server) + " phases"));
    if (shop.classes().size() > 1) {
      advice.add(
          "merge classes that are alike, or model one part of the plant (the classes' sizes multiply, to "
              + count(size.backlogs())
              + " combinations here)");
    }
    advice.add("use fewer servers (each multiplies the states) or fewer machines");
    return String.join("; ", advice);
  }

  private static int phases(Server server) {
    return server.repairs().stream()
        .mapToInt(repair -> repair.time().coxian().reachablePhases())
        .max()
        .orElseThrow();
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
