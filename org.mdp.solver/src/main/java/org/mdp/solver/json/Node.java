package org.mdp.solver.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.InvalidInputException;

/** A parsed JSON value that knows its place, so that asking for the wrong thing is located. */
final class Node {
  private static final int LONGEST_QUOTE = 60;

  private final JsonText text;
  private final @Nullable Node parent;

  /** A key or a position in the parent; for a root, the document's position in the text. */
  private final Object step;

  private final @Nullable Object value;

  private Node(JsonText text, @Nullable Node parent, Object step, @Nullable Object value) {
    this.text = text;
    this.parent = parent;
    this.step = step;
    this.value = value;
  }

  static Node root(JsonText text, int document, @Nullable Object value) {
    return new Node(text, null, document, value);
  }

  /** A Map, List, String, Number, Boolean or null. */
  @Nullable Object raw() {
    return value;
  }

  boolean has(String key) {
    return members().get(key) != null;
  }

  Node get(String key) {
    if (!members().containsKey(key)) {
      throw error(quote(key) + " is missing");
    }
    return new Node(text, this, key, members().get(key));
  }

  /** Returns null where the key is left out or its value is null. */
  <T> @Nullable T optional(String key, Function<Node, T> read) {
    return has(key) ? read.apply(get(key)) : null;
  }

  <T> T orElse(String key, Function<Node, T> read, T absent) {
    return has(key) ? read.apply(get(key)) : absent;
  }

  <T> List<T> listOrEmpty(String key, Function<Node, T> read) {
    return has(key) ? get(key).list(read) : List.of();
  }

  <T> Map<String, T> mapOrEmpty(String key, Function<Node, T> read) {
    Map<String, T> entries = new LinkedHashMap<>();
    if (has(key)) {
      Node object = get(key);
      for (Object name : object.members().keySet()) {
        entries.put((String) name, read.apply(object.get((String) name)));
      }
    }
    return entries;
  }

  <T> List<T> list(Function<Node, T> read) {
    if (!(value instanceof List<?> items)) {
      throw expected("a list");
    }
    List<T> all = new ArrayList<>(items.size());
    for (Object item : items) {
      all.add(read.apply(new Node(text, this, all.size(), item)));
    }
    return all;
  }

  /** Refuses other keys, so that a misspelt cost is never taken for one left out. */
  void allowOnly(String... keys) {
    List<String> allowed = List.of(keys);
    for (Object key : members().keySet()) {
      if (!allowed.contains((String) key)) {
        throw get((String) key).error("unknown key; here the keys are " + quoteAll(allowed));
      }
    }
  }

  String string() {
    if (value instanceof String string) {
      return string;
    }
    throw expected("a string");
  }

  boolean truth() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw expected("a number");
  }

  double numberOrZero(String key) {
    return has(key) ? get(key).number() : 0;
  }

  /** A computed number, which is spelt as a string where it is not finite. */
  double figure() {
    return isNonFinite() ? Double.parseDouble(string()) : number();
  }

  boolean isNonFinite() {
    return "Infinity".equals(value) || "-Infinity".equals(value) || "NaN".equals(value);
  }

  long whole() {
    if (value instanceof Long exact) {
      return exact;
    }
    if (number() != Math.rint(number()) || Math.abs(number()) >= 0x1p63) {
      throw expected("a whole number of at most 18 digits");
    }
    return (long) number();
  }

  int count() {
    if (number() != Math.rint(number()) || number() < 0 || number() > Integer.MAX_VALUE) {
      throw expected("a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) number();
  }

  <E extends Enum<E>> E constant(E[] constants) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      String word = Format.word(constant);
      if (word.equals(value)) {
        return constant;
      }
      words.add(word);
    }
    throw expected("one of " + quoteAll(words));
  }

  /** Makes a record that checks itself, and places its complaint here. */
  <T> T checked(Supplier<T> make) {
    try {
      return make.get();
    } catch (InvalidInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  InvalidJsonException expected(String what) {
    return error("expected " + what + ", not " + describe());
  }

  InvalidJsonException error(String message) {
    List<Object> steps = new ArrayList<>();
    Node node = this;
    for (; node.parent != null; node = node.parent) {
      steps.add(0, node.step);
    }
    StringBuilder path = new StringBuilder();
    for (Object each : steps) {
      if (each instanceof String key) {
        path.append(path.isEmpty() ? "" : ".").append(shorten(key));
      } else {
        path.append('[').append(each).append(']');
      }
    }
    return text.error((Integer) node.step, steps, path.toString(), message);
  }

  private Map<?, ?> members() {
    if (value instanceof Map<?, ?> members) {
      return members;
    }
    throw expected("an object");
  }

  private String describe() {
    if (value instanceof Map) {
      return "an object";
    } else if (value instanceof List) {
      return "a list";
    } else if (value instanceof String string) {
      return quote(string);
    }
    return value instanceof Double number ? Format.number(number) : String.valueOf(value);
  }

  static String quote(String word) {
    return '"' + shorten(word) + '"';
  }

  private static String quoteAll(List<String> words) {
    return words.stream().map(Node::quote).collect(Collectors.joining(", "));
  }

  private static String shorten(String word) {
    return word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
  }
}
