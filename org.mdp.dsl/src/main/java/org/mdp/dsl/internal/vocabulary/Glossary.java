package org.mdp.dsl.internal.vocabulary;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mdp.solver.input.TimeUnit;

/** The words that are neither entries nor distributions, each with a line of documentation. */
public final class Glossary {
  /** These keywords start a declaration. */
  public static final Map<String, String> DECLARATIONS =
      table(
          """
          model: Names the model. Without it, the model takes the name of its file.
          param: Names a number, which a sweep or --set can replace.
          time: 'time in hours' names the unit of time, and makes words such as 'days' numbers in it.
          money: 'money in "EUR"' names the currency for the output.
          machines: How many machines work in a full line; as NAME[n], one class of several.
          server: A repairer; with [n] after its name, a group of n identical ones.
          cost: The costs of a server, of a class of machines or of the shop. A cost left out is 0.
          down: 'down when' says when the line is down; without it, while any machine is missing.
          horizon: Asks for the reliability, downtime and cost from the start up to this time.
          require: A service level. Each result says whether it is met; it changes no policy.
          observation: The values that the supervisor sees when deciding.
          policy: Rules for when each server is on, and which class is repaired first.
          solve: Asks for the policy of least long-run cost per unit of time.
          evaluate: Asks what a policy costs.
          sweep: Runs every task at each value of a param, and at every combination of sweeps.
          """);

  /** These keywords stand inside declarations. */
  public static final Map<String, String> KEYWORDS =
      table(
          """
          observing: Limits the decisions to what an observation shows.
          using: Chooses a method in place of the best one.
          decide: 'decide at every event' allows a decision at phase changes that are not seen too.
          at: Part of 'decide at every event'.
          every: Part of 'decide at every event'.
          event: Part of 'decide at every event'.
          on: Keeps a server on; with [n] before it, n members of a group.
          first: Repairs a class of machines before the others.
          for: The class of machines that a repair time is for.
          when: The condition under which a rule, a failure or an extra cost holds.
          in: Gives a sweep its values, such as 0..8 or a list; or gives a unit.
          step: The distance between the values of a range; 1 if left out.
          and: True where both sides are.
          or: True where either side is.
          not: True where what follows is false.
          """);

  /** These values have a keyword of their own. */
  public static final Map<String, String> BUILTINS =
      table(
          """
          broken: How many machines wait for repair or are in repair.
          working: How many machines work in the line.
          sparesLeft: How many spares are on the shelf.
          off: The status of a server that is switched off.
          idle: The status of a server that is on and has no machine.
          busy: The status of a server that is repairing a machine.
          true: The condition that always holds.
          false: The condition that never holds.
          """);

  /**
   * These are the words of {@link Predefined}. They are no keywords, and a param of that name hides
   * one.
   */
  public static final Map<String, String> PREDEFINED =
      table(
          """
          waiting: How many broken machines no server works on.
          down: Whether the line is down.
          starting: The status of a server that is switched on, and cannot work yet.
          anytime: It can be switched off in mid-repair. The next attempt draws a fresh time.
          afterRepair: It finishes a repair that it has begun before it can be switched off.
          never: It is always on, as staff on the payroll are, and pays no activation.
          """
              + Arrays.stream(TimeUnit.values())
                  .flatMap(
                      unit ->
                          Stream.of(unit.singular(), unit.plural())
                              .map(
                                  word ->
                                      word
                                          + ": One "
                                          + unit.singular()
                                          + ", in the model's unit of time.\n"))
                  .collect(Collectors.joining()));

  /** These may follow a class's name and a dot. */
  public static final Map<String, String> CLASS_ATTRIBUTES =
      table(
          """
          broken: How many machines of this class wait for repair or are in repair.
          working: How many machines of this class work in the line.
          sparesLeft: How many spares of this class are on the shelf.
          waiting: How many broken machines of this class no server works on.
          """);

  /** These may follow {@code require}. */
  public static final Map<String, String> MEASURES =
      table(
          """
          reliability: The chance that the line is never down up to the horizon.
          downtime: The expected time down up to the horizon.
          cost: The expected cost up to the horizon.
          availability: The long-run share of the line's machines that work.
          downShare: The long-run share of time that the line is down.
          outageRate: How often the line goes down, per unit of time.
          meanTimeToDown: The mean time from the start until the line is first down.
          fillRate: The share of failures in the line that find a spare.
          meanWait: The mean time from a failure to the start of its repair.
          waitProbability: The share of failures that must wait for a server.
          fullLineProbability: The long-run share of time that no machine is missing.
          meanBroken: The mean number of machines in the queue or in repair.
          meanWaiting: The mean number of machines in the queue.
          meanMissing: The mean number of machines missing from the line.
          meanSpares: The mean number of spares on the shelf.
          repairRate: Repairs finished per unit of time.
          meanTimeToReturn: The mean time from a failure to the end of its repair.
          utilisation: The share of time that a server, or a member of a group, is busy.
          onShare: The share of time that a server, or a member of a group, is on.
          activationRate: How often a server is switched on, per unit of time.
          abandonRate: Repairs that a server drops, per unit of time.
          """);

  /** These may follow a server's name and a dot, and so may a class's name. */
  public static final Map<String, String> ATTRIBUTES =
      table(
          """
          status: Whether a single server is off, starting, idle or busy.
          phase: The phase of a single server's repair or set-up, from 1; else 0.
          off: How many are switched off.
          idle: How many are on and have no machine.
          busy: How many are repairing.
          starting: How many are switched on, and cannot work yet.
          """);

  public static final Map<String, String> FUNCTIONS =
      table(
          """
          min: The least of two or more numbers.
          max: The greatest of two or more numbers.
          abs: A number without its sign.
          floor: A number rounded down.
          ceil: A number rounded up.
          round: The nearest whole number; halves go up.
          sqrt: The square root.
          exp: e to the power of a number.
          ln: The natural logarithm.
          """);

  /** These may follow {@code using}. */
  public static final Map<String, String> METHODS =
      table(
          """
          valueIteration: The textbook method for full information. It is far slower.
          hordijkLoeve: The paper's method for an observation. It finds a local optimum.
          """);

  private Glossary() {}

  private static Map<String, String> table(String lines) {
    Map<String, String> table = new LinkedHashMap<>();
    for (String line : lines.lines().toList()) {
      int colon = line.indexOf(": ");
      table.put(line.substring(0, colon), line.substring(colon + 2));
    }
    return Collections.unmodifiableMap(table);
  }
}
