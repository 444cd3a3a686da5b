package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mdp.dsl.tests.PrismExpression.Term;

/** Explores an exported model as PRISM would, and lists it as DRN, which we can solve. */
final class PrismModel {
  /** A chain in continuous time is uniformised at a rate above any in these tests. */
  private static final double CHAIN_RATE = 1000;

  private record Branch(Term weight, Map<String, Term> updates) {}

  private record Command(String label, Term guard, List<Branch> branches) {}

  private record Reward(String label, Term guard, Term value) {}

  private final boolean isChain;
  private final Map<String, Term> definitions = new HashMap<>();
  private final Map<String, List<Double>> ranges = new LinkedHashMap<>();
  private final List<Command> commands = new ArrayList<>();
  private final List<Reward> rewards = new ArrayList<>();
  private final List<Map<String, Double>> states = new ArrayList<>();
  private final Map<Map<String, Double>, Integer> numbers = new HashMap<>();

  PrismModel(String source) {
    String text = source.replaceAll("//.*", "");
    isChain = text.strip().startsWith("ctmc");
    for (MatchResult match : all("(?:const \\w+|formula) (\\w+) = ([^;]+);", text)) {
      assertThat(definitions.put(match.group(1), term(match.group(2)))).isNull();
    }
    Map<String, Double> start = new HashMap<>();
    for (MatchResult match : all("(\\w+) : \\[(.*)\\.\\.(.*)\\] init ([^;]+);", text)) {
      assertThat(start.put(match.group(1), term(match.group(4)).in(names(Map.of())))).isNull();
      ranges.put(
          match.group(1),
          IntStream.rangeClosed(
                  (int) term(match.group(2)).in(names(Map.of())), Integer.parseInt(match.group(3)))
              .asDoubleStream()
              .boxed()
              .toList());
    }
    numberOf(start);
    for (MatchResult match : all("(?m)^ *\\[(\\w*)\\] (.*) ->([^;]+);", text)) {
      commands.add(new Command(match.group(1), term(match.group(2)), branches(match.group(3))));
    }
    String costs = text.substring(text.indexOf("rewards \"cost\""));
    for (MatchResult match : all("(?m)^ +(?:\\[(\\w+)\\] )?([^:]+) : (.*);", costs)) {
      rewards.add(new Reward(match.group(1), term(match.group(2)), term(match.group(3))));
    }
  }

  /** As PRISM's default engine does, also in the states that are never reached. */
  void checkEveryValuation() {
    List<String> variables = List.copyOf(ranges.keySet());
    for (List<Double> values : Lists.cartesianProduct(List.copyOf(ranges.values()))) {
      ToDoubleFunction<String> names =
          names(Maps.toMap(variables, name -> values.get(variables.indexOf(name))));
      for (Command command : commands) {
        if (command.guard().in(names) != 0) {
          double sum =
              command.branches().stream().mapToDouble(branch -> chanceInRange(branch, names)).sum();
          assertThat(sum)
              .as("%s at %s = %s", command.label(), variables, values)
              .isCloseTo(1, within(1e-12));
        }
      }
    }
  }

  /** PRISM drops a branch that leaves a variable's range. */
  private double chanceInRange(Branch branch, ToDoubleFunction<String> names) {
    double chance = branch.weight().in(names);
    boolean counts =
        chance > 0
            && branch.updates().entrySet().stream()
                .allMatch(
                    update ->
                        ranges.get(update.getKey()).contains(update.getValue().in(names) + 0.0));
    return counts ? chance : 0;
  }

  String toDrn() {
    StringBuilder body = new StringBuilder();
    for (int state = 0; state < states.size(); state++) {
      body.append("state ").append(state).append('\n');
      for (Command command : commands) {
        if (command.guard().in(names(states.get(state))) != 0) {
          list(state, command, body);
        }
      }
    }
    String type = isChain ? "DTMC" : "MDP";
    return "@type: " + type + "\n@nr_states\n" + states.size() + "\n@model\n" + body;
  }

  private void list(int state, Command command, StringBuilder body) {
    ToDoubleFunction<String> names = names(states.get(state));
    double cost =
        rewards.stream()
            .filter(reward -> reward.label() == null || reward.label().equals(command.label()))
            .filter(reward -> reward.guard().in(names) != 0)
            .mapToDouble(reward -> reward.value().in(names))
            .sum();
    body.append("action [").append(cost).append("]\n");
    double staying = 1;
    for (Branch branch : command.branches()) {
      double chance = branch.weight().in(names) / (isChain ? CHAIN_RATE : 1);
      if (chance != 0) {
        Map<String, Double> next = new HashMap<>(states.get(state));
        branch.updates().forEach((variable, value) -> next.put(variable, value.in(names) + 0.0));
        body.append(numberOf(next)).append(" : ").append(chance).append('\n');
        staying -= chance;
      }
    }
    if (isChain) {
      body.append(state).append(" : ").append(staying).append('\n');
    }
  }

  private int numberOf(Map<String, Double> state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
      assertThat(states.size()).as("states, which run away if a range is left").isLessThan(9999);
    }
    return numbers.get(state);
  }

  private ToDoubleFunction<String> names(Map<String, Double> state) {
    Map<String, Double> known = new HashMap<>(state);
    return new ToDoubleFunction<>() {
      @Override
      public double applyAsDouble(String name) {
        if (!known.containsKey(name)) {
          known.put(name, definitions.get(name).in(this));
        }
        return known.get(name);
      }
    };
  }

  private static List<Branch> branches(String text) {
    PrismExpression tokens = new PrismExpression(text);
    List<Branch> branches = new ArrayList<>();
    do {
      Term weight = tokens.termBefore(":");
      Map<String, Term> updates = new HashMap<>();
      for (boolean more = !tokens.skip("true"); more; more = tokens.skip("&")) {
        tokens.expect("(");
        String variable = tokens.next();
        tokens.expect("'");
        tokens.expect("=");
        assertThat(updates.put(variable, tokens.termBefore(")"))).isNull();
      }
      branches.add(new Branch(weight, updates));
    } while (tokens.skip("+"));
    tokens.expect(";");
    return branches;
  }

  private static Term term(String text) {
    return new PrismExpression(text).termBefore(";");
  }

  private static List<MatchResult> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }
}
