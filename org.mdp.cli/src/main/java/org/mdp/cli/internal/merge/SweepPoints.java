package org.mdp.cli.internal.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.input.Expression;

/** Sweep points, each given as the values of the params. */
public final class SweepPoints {
  private SweepPoints() {}

  /** Returns a text such as {@code " at spareCount = 4"}, which is empty outside a sweep. */
  public static String at(List<String> swept, Map<String, Double> point) {
    String label = Numbers.assignments(point, swept);
    return label.isEmpty() ? "" : " at " + label;
  }

  /** Returns the declared params, then any other that tells apart points which those do not. */
  static List<String> distinguishing(
      List<String> declared, Collection<Map<String, Double>> points) {
    List<String> swept = new ArrayList<>(declared);
    for (String name : points.stream().flatMap(p -> p.keySet().stream()).distinct().toList()) {
      long before = distinct(swept, points);
      swept.add(name);
      if (distinct(swept, points) == before) {
        swept.remove(swept.size() - 1);
      }
    }
    return swept;
  }

  /** The first param varies slowest, as in a model. */
  static Comparator<Map<String, Double>> order(List<String> swept) {
    Comparator<Map<String, Double>> order = Comparator.comparingInt(unused -> 0);
    for (String name : swept) {
      order = order.thenComparingDouble(point -> valueOf(name, point));
    }
    return order;
  }

  /** Returns how many combinations of the values that occur are not among the points. */
  static double missing(List<String> swept, Collection<Map<String, Double>> points) {
    double combinations = 1;
    for (String name : swept) {
      combinations *= (double) distinct(List.of(name), points);
    }
    return combinations - distinct(swept, points);
  }

  static List<Double> values(List<String> names, Map<String, Double> point) {
    return names.stream().map(name -> valueOf(name, point)).toList();
  }

  static String number(double value) {
    return Double.isFinite(value) ? new Expression.Constant(value).source() : "" + value;
  }

  private static long distinct(List<String> names, Collection<Map<String, Double>> points) {
    return points.stream().map(point -> values(names, point)).distinct().count();
  }

  private static double valueOf(String name, Map<String, Double> point) {
    return point.getOrDefault(name, Double.NaN);
  }
}
