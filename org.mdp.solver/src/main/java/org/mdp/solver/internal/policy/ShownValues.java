package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;

/** What an observation shows: every expression that has one value in each of its classes. */
final class ShownValues {
  /** Searches that may give up for one question, so that a deep expression cannot take long. */
  private static final int MOST_GIVEN_UP = 3;

  private final Shop shop;
  private final List<Expression> observed;
  private final Map<Expression, Boolean> shown = new HashMap<>();
  private int givenUp;

  /** Two sets of states, searched for a pair that look alike yet differ in an expression. */
  private record Pair(StateBox one, StateBox other) {}

  ShownValues(Shop shop, Observation observation) {
    this.shop = shop;
    observed = observation.values();
    observed.forEach(value -> shown.put(value, true));
    // The search would find these too, but only value by value.
    if (observed.contains(ShopValue.BROKEN)
        || (observed.contains(ShopValue.WORKING)
            && (shop.spares() == 0 || observed.contains(ShopValue.SPARES_LEFT)))) {
      List.of(ShopValue.BROKEN, ShopValue.WORKING, ShopValue.SPARES_LEFT)
          .forEach(value -> shown.put(value, true));
    }
    for (Server server : shop.servers()) {
      List<ServerValue> counts = new ArrayList<>();
      for (Attribute count : List.of(Attribute.OFF, Attribute.IDLE, Attribute.BUSY)) {
        counts.add(new ServerValue(server.name(), count));
      }
      if (counts.stream().filter(observed::contains).count() == 2) {
        counts.forEach(count -> shown.put(count, true));
      }
    }
  }

  /** Whether the observed values are proved to determine an expression. */
  boolean shows(Expression expression) {
    givenUp = 0;
    return shows(expression, true);
  }

  private boolean shows(Expression expression, boolean whole) {
    Boolean known = shown.get(expression);
    if (known == null) {
      known =
          showsArguments(expression)
              || ((whole || givenUp < MOST_GIVEN_UP) && followsFromObserved(expression));
      shown.put(expression, known);
    }
    return known;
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
      boolean all = true;
      for (Expression argument : call.arguments()) {
        all &= shows(argument, false);
      }
      return all;
    }
    return !(expression instanceof ShopValue || expression instanceof ServerValue);
  }

  private boolean followsFromObserved(Expression expression) {
    List<Expression> related = relatedTo(expression);
    StateBox all = StateBox.from(shop, 0);
    List<Expression> read = new ArrayList<>(related);
    read.add(expression);
    StateSearch<Pair> search =
        StateSearch.run(new Pair(all, all), read, pair -> refine(pair, expression, related));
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
    return halves;
  }

  /** Halves the set in which an expression is less certain; null if it is certain in both. */
  private static @Nullable List<Pair> split(Pair pair, Expression expression) {
    int one = pair.one.openVariable(expression);
    int other = pair.other.openVariable(expression);
    int oneWidth = one == StateBox.NO_VARIABLE ? 0 : pair.one.width(one);
    int otherWidth = other == StateBox.NO_VARIABLE ? 0 : pair.other.width(other);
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
    Set<Integer> subjects = subjects(expression);
    List<Expression> related = new ArrayList<>();
    List<Expression> others = new ArrayList<>(observed);
    for (int before = -1; before < related.size(); ) {
      before = related.size();
      for (Expression value : others) {
        Set<Integer> read = subjects(value);
        if (!Collections.disjoint(read, subjects)) {
          subjects.addAll(read);
          related.add(value);
        }
      }
      others.removeAll(related);
    }
    return related;
  }

  /** The servers that an expression reads, and -1 for the machines. */
  private Set<Integer> subjects(Expression expression) {
    Set<Integer> subjects = new HashSet<>();
    for (Expression part : expression.parts().toList()) {
      if (part instanceof ServerValue value) {
        subjects.add(shop.indexOf(value.server()));
      } else if (part instanceof ShopValue) {
        subjects.add(-1);
      }
    }
    return subjects;
  }
}
