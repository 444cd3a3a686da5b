package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.RequirementCheck;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** Whether results meet what the model requires, and what meeting it costs. */
public final class Requirements {
  private static final int MOST_DIGITS = 15;

  /** A sentence, and whether its news is good. */
  public record Verdict(String text, boolean met) {}

  private Requirements() {}

  /** Returns a verdict on each featured result that has requirements, and then what would help. */
  public static List<Verdict> of(Overview overview) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Verdict> advice = new ArrayList<>();
    for (TaskResult result : overview.featured()) {
      if (!result.requirements().isEmpty()) {
        verdicts.add(new Verdict(sentence(overview, result), result.meetsRequirements()));
        advice(overview, result).ifPresent(text -> advice.add(new Verdict(text, false)));
      }
    }
    advice.stream().distinct().forEach(verdicts::add);
    return verdicts;
  }

  /** Writes a limit, such as "at least 90%". */
  public static String limit(Requirement requirement, Units units) {
    return (requirement.atLeast() ? "at least " : "at most ")
        + exactly(requirement, requirement.limit(), MOST_DIGITS - 3, units);
  }

  /** Writes the figure, with more digits where rounding would hide that it misses its limit. */
  private static String figure(RequirementCheck check, Units units) {
    Double figure = check.figure();
    if (figure == null) {
      return "not computed";
    }
    Requirement requirement = check.requirement();
    Measure measure = Measure.named(requirement.measure());
    Quantities quantities = new Quantities(units);
    String text = measure.text(figure, quantities);
    if (check.met() || !text.equals(measure.text(requirement.limit(), quantities))) {
      return text;
    }
    int digits = 5;
    while (digits < MOST_DIGITS
        && Numbers.literal(figure, digits).equals(Numbers.literal(requirement.limit(), digits))) {
      digits++;
    }
    return exactly(requirement, figure, digits, units);
  }

  /** Writes a result's figure so that it never reads as meeting a limit that it misses. */
  public static String text(Measure measure, TaskResult result) {
    return missed(measure, result)
        .map(check -> figure(check, result.units()))
        .orElseGet(() -> measure.text(result));
  }

  /** Writes the same for a table's cell, and marks it where it misses. */
  static String cell(Measure measure, TaskResult result) {
    return (missed(measure, result).isPresent() ? "(missed) " : "") + text(measure, result);
  }

  private static Optional<RequirementCheck> missed(Measure measure, TaskResult result) {
    return result.requirements().stream()
        .filter(check -> Measure.named(check.requirement().measure()).equals(measure))
        .filter(check -> check.figure() != null && !check.met())
        .findFirst();
  }

  private static String exactly(Requirement requirement, double value, int digits, Units units) {
    Measure measure = Measure.named(requirement.measure());
    Quantities quantities = new Quantities(units);
    return switch (measure.kind()) {
      case SHARE, CHANCE -> Numbers.literal(100 * value, digits) + "%";
      case TIME -> quantities.time(value, digits);
      case MONEY -> quantities.money(Numbers.literal(value, digits));
      default -> Numbers.literal(value, digits);
    };
  }

  private static String sentence(Overview overview, TaskResult result) {
    String what = result.requirements().size() == 1 ? "the requirement" : "the requirements";
    boolean met = result.meetsRequirements();
    String figures =
        result.requirements().stream()
            .filter(check -> met || !check.met())
            .map(check -> describe(check, result))
            .collect(joining("; ", ": ", "."));
    boolean open = result.requirements().stream().allMatch(c -> c.met() || c.figure() == null);
    if (!overview.isSweep()) {
      String verb = met ? " meets " : open ? " is not shown to meet " : " misses ";
      return result.name() + verb + what + figures;
    }
    String task = overview.tasks().size() > 1 ? " for " + result.name() : "";
    String place = overview.place(result.parameters());
    if (!met) {
      String soFar = overview.rivals(result) > 0 ? " solved so far" : "";
      String verb = open ? " is shown to meet " : " meets ";
      return "No point" + soFar + task + verb + what + ". The nearest is " + place + figures;
    }
    String rank =
        switch (overview.bestPointKind(result)) {
          case FIRST_TO_MEET -> "first point";
          case SO_FAR -> "cheapest point so far";
          case AT_EDGE -> "cheapest point tried";
          default -> "cheapest point";
        };
    return place
        + " is the "
        + rank
        + task
        + " that meets "
        + what
        + figures
        + price(overview, result);
  }

  private static String describe(RequirementCheck check, TaskResult result) {
    String label = Measure.named(check.requirement().measure()).phrase(result);
    return label
        + (label.contains(",") ? ", " : " ")
        + figure(check, result.units())
        + " (required: "
        + limit(check.requirement(), result.units())
        + ")";
  }

  /** Says what the service level costs, against the cheapest point of all. */
  private static String price(Overview overview, TaskResult result) {
    TaskResult cheapest = overview.cheapestOfAll(result);
    double extra = Answers.value(result) - Answers.value(cheapest);
    if (cheapest.meetsRequirements()
        || overview.bestPointKind(result) == BestPointKind.FIRST_TO_MEET) {
      return "";
    }
    return " That costs "
        + overview.quantities().costRate(Numbers.difference(extra))
        + " more than "
        + overview.place(cheapest.parameters())
        + ", which falls short.";
  }

  /**
   * Gives advice where the cheapest policy misses a service level that another policy might reach.
   */
  private static Optional<String> advice(Overview overview, TaskResult featured) {
    TaskResult result = featured.meetsRequirements() ? overview.cheapestOfAll(featured) : featured;
    Shop shop = result.shop();
    if (shop == null
        || result.measures() == null
        || result.status() == Status.EVALUATED
        || !PolicyTables.hasChoices(result)
        || result.requirements().stream().noneMatch(check -> missesService(check, shop))) {
      return Optional.empty();
    }
    boolean allOn =
        result.measures().servers().values().stream()
            .mapToDouble(ServerMeasures::onShare)
            .allMatch(share -> share > 1 - 1e-9);
    if (allOn && shop.classes().size() == 1) {
      return Optional.of(
              "Every server is on all the time, so more service takes more spares or more servers.")
          .filter(text -> !featured.meetsRequirements());
    }
    return Optional.of(
        (featured.meetsRequirements()
                ? "At "
                    + overview.place(result.parameters())
                    + ", a dearer policy might meet it too"
                : "A dearer policy may do better")
            + ". A price on 'down' would change the policy: add or raise 'extra AMOUNT when down' in the cost block.");
  }

  private static boolean missesService(RequirementCheck check, Shop shop) {
    String key = check.requirement().measure();
    return !check.met()
        && check.figure() != null
        && !key.equals("cost")
        && shop.servers().stream().noneMatch(server -> key.startsWith(server.name() + "."));
  }
}
