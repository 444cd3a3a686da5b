package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;

/** A shop in words and in its own units, for the picture and for the page's list. */
public record Assumptions(Shop shop, List<FittedTime> fits) {
  /**
   * One of a server's times.
   *
   * @param label such as "Set-up" or "Repair of presses"
   * @param shape such as "Erlang" or "fitted to log.csv"
   * @param repair null for the set-up
   */
  public record Time(String label, ServiceTime time, String shape, @Nullable Repair repair) {}

  public Quantities quantities() {
    return new Quantities(shop.units());
  }

  public static String title(MachineClass machines) {
    return machines.name().isEmpty() ? "Machines" : machines.name();
  }

  public static String title(Server server) {
    return server.name() + (server.group() ? " \u00d7 " + Numbers.count(server.count()) : "");
  }

  public String failures(MachineClass machines) {
    Expression condition = machines.failsWhen();
    return "Each fails after "
        + quantities().duration(1 / machines.failureRate())
        + " on average"
        + (condition == null ? "." : ", and only when " + condition.source() + ".")
        + (machines.spareFailureRate() == 0
            ? ""
            : " A spare on the shelf fails after "
                + quantities().duration(1 / machines.spareFailureRate())
                + ".");
  }

  /** Returns the costs that a class states for itself, or nothing if it has none. */
  public String costs(MachineClass machines) {
    List<String> parts = new ArrayList<>();
    if (machines.lostProduction() != null) {
      parts.add(amount(machines.lostProduction()) + " for each one missing");
    }
    if (machines.waiting() != null) {
      parts.add(amount(machines.waiting()) + " for each one broken");
    }
    return costRates(parts);
  }

  public List<Time> times(Server server) {
    List<Time> times = new ArrayList<>();
    if (server.setup() != null) {
      times.add(
          new Time("Set-up", server.setup(), shape(server.setup(), server.nameOfSetup()), null));
    }
    for (Repair repair : server.repairs()) {
      String others = server.repairs().size() > 1 ? " of others" : "";
      String label = repair.machineClass() == null ? others : " of " + repair.machineClass();
      times.add(
          new Time(
              "Repair" + label,
              repair.time(),
              shape(repair.time(), server.nameOf(repair)),
              repair));
    }
    return times;
  }

  public static String switchOff(Server server) {
    return switch (server.switchOff()) {
      case UNSTATED, ANYTIME -> "can drop a repair";
      case AFTER_REPAIR -> "finishes each repair";
      case NEVER -> "always on";
    };
  }

  public String costs(Server server) {
    ServerCosts costs = server.costs();
    List<String> rates = new ArrayList<>();
    addIfPaid(rates, costs.active(), "while on");
    addIfPaid(rates, costs.repairing(), "while repairing");
    String each = server.count() > 1 ? "Each costs " : "Costs ";
    String start = quantities().money(amount(costs.activation())) + " to switch on.";
    if (rates.isEmpty()) {
      return each + (costs.activation() == 0 ? "nothing." : start);
    }
    return each + withUnit(rates) + (costs.activation() == 0 ? "." : ", and " + start);
  }

  /** Returns the costs of the model's own block, but for those that every class replaces. */
  public List<String> costs() {
    List<String> parts = new ArrayList<>();
    if (shop.classes().stream().map(MachineClass::lostProduction).anyMatch(Objects::isNull)) {
      addIfPaid(parts, shop.costs().lostProduction(), "for each machine missing from the line");
    }
    if (shop.classes().stream().map(MachineClass::waiting).anyMatch(Objects::isNull)) {
      addIfPaid(parts, shop.costs().waiting(), "for each broken machine");
    }
    addIfPaid(parts, shop.costs().fixed(), "fixed");
    for (Extra extra : shop.costs().extras()) {
      Expression condition = extra.condition();
      parts.add(
          extra.amount().source() + (condition == null ? " extra" : " when " + condition.source()));
    }
    return parts;
  }

  public String down() {
    return "The line is down "
        + (shop.down() == null ? "while any machine is missing" : "when " + shop.down().source())
        + ".";
  }

  /** Says what {@link Shop#load} means for this shop. */
  public String load() {
    if (shop.servers().isEmpty()) {
      return "There is no server, so nothing is repaired.";
    }
    String unserved =
        shop.classes().stream()
            .filter(machines -> !shop.canRepair(machines))
            .map(MachineClass::name)
            .collect(joining(", "));
    return unserved.isEmpty()
        ? "A full line's failures take "
            + Numbers.literal(100 * shop.load(), 3)
            + "% of what all servers together can repair."
        : "No server can repair " + unserved + ".";
  }

  /** Describes one class in full. */
  public List<String> sentences(MachineClass machines) {
    String counts =
        Numbers.count(machines.machines())
            + " in the line, and "
            + Numbers.count(machines.spares(), "spare")
            + ".";
    return Stream.of(counts, failures(machines), costs(machines))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Describes one server in full. */
  public List<String> sentences(Server server) {
    List<String> sentences = new ArrayList<>();
    for (Time each : times(server)) {
      Coxian time = each.time().coxian();
      sentences.add(
          each.label()
              + ": "
              + quantities().duration(time.mean())
              + " on average, with an sd of "
              + quantities().time(time.standardDeviation())
              + " ("
              + each.shape()
              + ").");
    }
    sentences.add(costs(server));
    sentences.add("Switching off: " + switchOff(server) + ".");
    return sentences;
  }

  /** Lists the rules by which every shop works, as far as they concern this one. */
  public List<String> workings() {
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "Machines fail at random, whatever their age, and a repair makes them as good as new."));
    if (shop.spares() > 0) {
      boolean cold = shop.classes().stream().allMatch(each -> each.spareFailureRate() == 0);
      sentences.add(
          "A spare takes a failed machine's place at once."
              + (cold ? " Spares do not fail on the shelf." : ""));
    }
    if (shop.down() == null) {
      sentences.add(down());
    }
    if (shop.servers().size() > 1) {
      sentences.add(
          "A waiting machine goes to the fastest server that is on, idle and able to repair it.");
    }
    if (shop.classes().size() > 1 && !shop.servers().isEmpty()) {
      sentences.add("No repair is pushed aside for another.");
    }
    if (shop.servers().stream().anyMatch(server -> server.setup() != null)) {
      sentences.add("A server's set-up counts as time on, and is paid as such.");
    }
    if (shop.servers().stream().anyMatch(server -> server.switchOff().dropsRepairs())) {
      sentences.add(
          "A dropped repair loses its progress, and the next attempt takes a fresh time.");
    }
    return sentences;
  }

  private String shape(ServiceTime time, String name) {
    NamedTime named = time.named();
    if (named != null) {
      return named.kind() == NamedTime.Kind.CONSTANT
          ? "constant"
          : IntStream.range(0, named.parameters().size())
              .mapToObj(
                  i ->
                      named.kind().parameters().get(i)
                          + " "
                          + Numbers.literal(named.parameters().get(i), 4))
              .collect(joining(", ", named.kind().word() + ", ", ""));
    }
    return fits.stream()
        .filter(fit -> fit.name().equals(name) && fit.time().equals(time.coxian()))
        .map(fit -> "fitted to " + fit.source())
        .findFirst()
        .orElseGet(() -> family(time.coxian()));
  }

  private static String family(Coxian time) {
    if (time.phases() == 1) {
      return "exponential";
    }
    return (FitSummary.isErlang(time) ? "Erlang, " : "Coxian, ")
        + Numbers.count(time.phases(), "phase");
  }

  private String costRates(List<String> parts) {
    return parts.isEmpty() ? "" : "Costs " + withUnit(parts) + ".";
  }

  /** The unit is said once, after the first amount. */
  private String withUnit(List<String> parts) {
    String text = String.join(" and ", parts);
    int end = text.indexOf(' ');
    return quantities().costRate(text.substring(0, end)) + text.substring(end);
  }

  private static void addIfPaid(List<String> parts, double value, String what) {
    if (value != 0) {
      parts.add(amount(value) + " " + what);
    }
  }

  private static String amount(double value) {
    return Numbers.literal(value, 6);
  }
}
