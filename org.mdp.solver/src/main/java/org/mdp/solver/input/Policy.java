package org.mdp.solver.input;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A policy written as rules. A server has as many members on as the largest count among its rules
 * whose condition holds, and none where there is no such rule.
 *
 * @param observation what it may read and when it decides; null for everything, at every event
 * @param priorities the classes whose conditions hold are served first, in this order, and the rest
 *     as declared
 */
public record Policy(
    String name, @Nullable Observation observation, List<Rule> rules, List<Priority> priorities) {
  public Policy {
    rules = List.copyOf(rules);
    priorities = List.copyOf(priorities);
  }

  public Policy(String name, @Nullable Observation observation, List<Rule> rules) {
    this(name, observation, rules, List.of());
  }

  /** Every count and condition in it. */
  public List<Expression> expressions() {
    return Stream.concat(
            rules.stream().flatMap(rule -> rule.expressions().stream()),
            priorities.stream().map(Priority::condition).filter(Objects::nonNull))
        .toList();
  }

  /** Spells it as a model would. */
  public String source() {
    String observing = observation == null ? "" : " observing " + observation.name();
    return Stream.concat(
            rules.stream().map(Rule::source), priorities.stream().map(Priority::source))
        .map(line -> "    " + line + "\n")
        .collect(Collectors.joining("", "policy " + name + observing + " {\n", "}"));
  }

  /**
   * {@code server[count] on when condition}.
   *
   * @param count rounded down and kept between 0 and the group's size; null for all members
   * @param condition null for always
   */
  public record Rule(String server, @Nullable Expression count, @Nullable Expression condition) {
    public Rule {
      if (count != null) {
        Checks.type("how many of '" + server + "' are on", count, Expression.Type.NUMBER);
      }
      if (condition != null) {
        Checks.type("the condition for '" + server + "'", condition, Expression.Type.TRUTH);
      }
    }

    public String source() {
      return server
          + (count == null ? "" : "[" + count.source() + "]")
          + " on"
          + (condition == null ? "" : " when " + condition.source());
    }

    /** Its count and its condition, where it has them. */
    public List<Expression> expressions() {
      return Stream.of(count, condition).filter(Objects::nonNull).toList();
    }
  }

  /**
   * {@code machineClass first when condition}.
   *
   * @param condition null for always
   */
  public record Priority(String machineClass, @Nullable Expression condition) {
    public Priority {
      if (condition != null) {
        Checks.type("the condition for '" + machineClass + "'", condition, Expression.Type.TRUTH);
      }
    }

    public String source() {
      return machineClass + " first" + (condition == null ? "" : " when " + condition.source());
    }
  }
}
