package org.mdp.dsl.internal.generator.prism;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A whole number plus multiples of PRISM terms. What cancels is not written. */
record Sum(int constant, Map<String, Integer> terms) {
  static final Sum ZERO = of(0);

  static Sum of(int constant) {
    return new Sum(constant, Map.of());
  }

  /** The term must need no brackets: a name or a call. */
  static Sum of(String term) {
    return new Sum(0, Map.of(term, 1));
  }

  static Sum of(Stream<Sum> parts) {
    return parts.reduce(ZERO, Sum::plus);
  }

  Sum plus(Sum other) {
    return plus(1, other);
  }

  Sum minus(Sum other) {
    return plus(-1, other);
  }

  Sum plus(int factor, Sum other) {
    Map<String, Integer> all = new LinkedHashMap<>(terms);
    other.terms.forEach((term, times) -> all.merge(term, factor * times, Integer::sum));
    all.values().removeIf(times -> times == 0);
    return new Sum(constant + factor * other.constant, all);
  }

  boolean isConstant() {
    return terms.isEmpty();
  }

  boolean isZero() {
    return equals(ZERO);
  }

  /** Writes the product of this sum and a term. */
  String times(String factor) {
    String text = toString();
    return text.equals("1")
        ? factor
        : (text.contains(" ") ? "(" + text + ")" : text) + "*" + factor;
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(constant > 0 || isConstant() ? Integer.toString(constant) : "");
    terms.forEach(
        (term, times) ->
            text.append(times < 0 ? " - " : " + ")
                .append(Math.abs(times) == 1 ? "" : Math.abs(times) + "*")
                .append(term));
    text.append(constant < 0 && !isConstant() ? " - " + -constant : "");
    return text.toString().replaceFirst("^ \\+ ", "").replaceFirst("^ - ", "-");
  }
}
