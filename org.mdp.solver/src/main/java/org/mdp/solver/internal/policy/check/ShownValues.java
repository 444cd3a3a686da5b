package org.mdp.solver.internal.policy.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ServerWork;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * What an observation shows: every expression that has a single value in each cell of states that
 * look alike.
 */
public final class ShownValues {
  /** So many searches may give up for one question, so that a deep expression cannot take long. */
  private static final int MOST_GIVEN_UP = 3;

  private final Shop shop;
  private final StateBox all;
  private final BitSet known;
  private final List<Expression> observed;
  private final Map<Expression, Boolean> shown = new HashMap<>();
  private int givenUp;

  /** Two sets of states, searched for a pair that look alike yet differ in an expression. */
  private record Pair(StateBox one, StateBox other) {}

  public ShownValues(StateBox all, Observation observation) {
    this.all = all;
    shop = all.variables.shop;
    observed = observation.values();
    BitSet given = new BitSet();
    for (Expression value : observed) {
      shown.put(value, true);
      if (StateBox.readsTheState(value) && value != ShopValue.DOWN) {
        Arrays.stream(all.variables.readBy(value)).forEach(given::set);
      }
    }
    // The search would find these too, but only value by value.
    known = all.variables.followingFrom(given);
  }

  /** Whether the observed values are proved to determine an expression. */
  public boolean shows(Expression expression) {
    givenUp = 0;
    return shows(expression, true);
  }

  private boolean shows(Expression expression, boolean whole) {
    Boolean answer = shown.get(expression);
    if (answer == null) {
      answer =
          showsArguments(expression)
              || ((whole || givenUp < MOST_GIVEN_UP) && followsFromObserved(expression));
      shown.put(expression, answer);
    }
    return answer;
  }

  /** The values that keep an expression from being shown. */
  Set<Expression> hiddenIn(Expression expression) {
    Set<Expression> hidden = new LinkedHashSet<>();
    if (!shows(expression)) {
      if (expression instanceof Expression.Call call) {
        call.arguments().forEach(argument -> hidden.addAll(hiddenIn(argument)));
      } else {
        hidden.add(expression);
      }
    }
    return hidden;
  }

  private boolean showsArguments(Expression expression) {
    if (expression instanceof Expression.Call call) {
      boolean every = true;
      for (Expression argument : call.arguments()) {
        every &= shows(argument, false);
      }
      return every;
    } else if (expression == ShopValue.DOWN) {
      return shows(StateFunctions.downCondition(shop), false);
    }
    return !StateBox.readsTheState(expression)
        || Arrays.stream(all.variables.readBy(expression)).allMatch(known::get);
  }

  private boolean followsFromObserved(Expression expression) {
    List<Expression> related = relatedTo(expression);
    List<Expression> read = new ArrayList<>(related);
    read.add(expression);
    StateSearch<Pair> search =
        StateSearch.run(
            new Pair(all, all), all.variables, read, pair -> refine(pair, expression, related));
    givenUp += search.settled() ? 0 : 1;
    return search.provedNone();
  }

  private static @Nullable List<Pair> refine(
      Pair pair, Expression expression, List<Expression> related) {
    Interval one = pair.one.range(expression);
    Interval other = pair.other.range(expression);
    if (one.isPoint() && other.is(one.low())) {
      return List.of();
    }
    for (Expression value : related) {
      if (pair.one.range(value).excludes(pair.other.range(value))) {
        return List.of();
      }
    }
    List<Pair> halves = one.excludes(other) ? null : split(pair, expression);
    if (halves == null && !one.finite() && !other.finite()) {
      return List.of();
    }
    for (int value = 0; halves == null && value < related.size(); value++) {
      halves = split(pair, related.get(value));
    }
    return halves != null || (pair.one.holdsAState() && pair.other.holdsAState())
        ? halves
        : List.of();
  }

  /** Halves the set in which an expression is less certain; null if it is certain in both. */
  private static @Nullable List<Pair> split(Pair pair, Expression expression) {
    int one = pair.one.openVariable(expression);
    int other = pair.other.openVariable(expression);
    int oneWidth = one == StateVariables.NONE ? 0 : pair.one.width(one);
    int otherWidth = other == StateVariables.NONE ? 0 : pair.other.width(other);
    if (oneWidth == 0 && otherWidth == 0) {
      return null;
    }
    List<Pair> halves = new ArrayList<>();
    if (oneWidth >= otherWidth) {
      pair.one.split(one).forEach(half -> halves.add(new Pair(half, pair.other)));
    } else {
      pair.other.split(other).forEach(half -> halves.add(new Pair(pair.one, half)));
    }
    return halves;
  }

  /** The observed values that read what an expression reads, directly or through one another. */
  private List<Expression> relatedTo(Expression expression) {
    Set<String> subjects = subjects(expression);
    List<Expression> related = new ArrayList<>();
    List<Expression> others = new ArrayList<>(observed);
    for (int before = -1; before < related.size(); ) {
      before = related.size();
      for (Expression value : others) {
        Set<String> read = subjects(value);
        if (!Collections.disjoint(read, subjects)) {
          subjects.addAll(read);
          related.add(value);
        }
      }
      others.removeAll(related);
    }
    return related;
  }

  /** The names of the servers and the classes that an expression reads. */
  private Set<String> subjects(Expression expression) {
    Set<String> subjects = new HashSet<>();
    for (Expression part : expression.parts().toList()) {
      if (part instanceof ServerValue value) {
        subjects.add(value.server());
      } else if (part instanceof ServerWork work) {
        subjects.add(work.server());
      } else if (part instanceof ClassCount count) {
        subjects.add(count.machineClass());
      } else if (part == ShopValue.DOWN) {
        subjects.addAll(subjects(StateFunctions.downCondition(shop)));
      } else if (part instanceof ShopValue) {
        shop.classes().forEach(machines -> subjects.add(machines.name()));
      }
      if ((part instanceof ClassCount count ? count.value() : part) == ShopValue.WAITING) {
        shop.servers().forEach(server -> subjects.add(server.name()));
      }
    }
    return subjects;
  }
}
