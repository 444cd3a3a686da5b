package org.mdp.dsl.internal.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.model.Param;

/** Puts each param after those that it reads, without recursion: a chain can be long. */
final class ParamOrder {
  private final Map<Param, Definition> definitions = new LinkedHashMap<>();
  private final Map<Param, Definition> ordered = new LinkedHashMap<>();
  private final Problems problems;

  private record Visit(Param param, Iterator<Param> reads) {}

  private ParamOrder(Problems problems) {
    this.problems = problems;
  }

  /** A param that closes a cycle is reported, and comes back with that fault. */
  static List<Definition> sort(List<Definition> definitions, Problems problems) {
    ParamOrder order = new ParamOrder(problems);
    definitions.forEach(definition -> order.definitions.put(definition.param(), definition));
    for (Definition definition : definitions) {
      if (!order.ordered.containsKey(definition.param())) {
        order.walkFrom(definition.param());
      }
    }
    return List.copyOf(order.ordered.values());
  }

  private void walkFrom(Param start) {
    Deque<Visit> path = new ArrayDeque<>(List.of(visit(start)));
    Set<Param> open = new LinkedHashSet<>(List.of(start));
    while (!path.isEmpty()) {
      Visit last = path.getLast();
      if (!last.reads.hasNext()) {
        path.removeLast();
        open.remove(last.param);
        ordered.putIfAbsent(last.param, definition(last.param));
        continue;
      }
      Param next = last.reads.next();
      if (ordered.containsKey(next)) {
        continue;
      }
      if (open.add(next)) {
        path.addLast(visit(next));
      } else {
        Problem cycle = cycle(next, open);
        problems.add(cycle);
        ordered.put(next, new Definition(next, definition(next).value(), cycle));
      }
    }
  }

  private Problem cycle(Param first, Set<Param> open) {
    List<Param> members = open.stream().dropWhile(param -> !param.equals(first)).toList();
    List<String> others =
        members.stream().skip(1).map(param -> Wording.quote(param.getName())).toList();
    String message =
        (Wording.quote(first.getName()) + " is defined by itself")
            + (others.isEmpty()
                ? "; give it a number"
                : ", through " + Wording.allOf(others) + "; give one of them a number");
    return members.stream()
        .filter(param -> definition(param).isOverride())
        .findFirst()
        .map(param -> Definition.inOverride(param.getName(), message))
        .orElseGet(() -> Problem.of(Code.CYCLIC_PARAM, Spans.name(first), message));
  }

  private Visit visit(Param param) {
    return new Visit(param, definition(param).reads().iterator());
  }

  private Definition definition(Param param) {
    return Objects.requireNonNull(definitions.get(param));
  }
}
