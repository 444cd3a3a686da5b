package org.mdp.solver.input;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * An immutable list that makes each element when it is asked for. The points and the results of a
 * long sweep are such lists, since they may not fit in the heap together: iterate over them rather
 * than copy them.
 */
public final class ComputedList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntFunction<? extends T> element;

  private ComputedList(int size, IntFunction<? extends T> element) {
    this.size = size;
    this.element = element;
  }

  /** The function may be called from any thread, and must give equal elements for one index. */
  public static <T> List<T> of(int size, IntFunction<? extends T> element) {
    Checks.that(size >= 0, "a list cannot have " + size + " elements");
    return new ComputedList<>(size, element);
  }

  /** What a function makes of each element of an immutable list. */
  public static <S, T> List<T> mapping(List<S> source, Function<? super S, ? extends T> function) {
    return of(source.size(), index -> function.apply(source.get(index)));
  }

  /** Like {@link List#copyOf}, but a computed list stays as it is. */
  public static <T> List<T> copyOf(List<T> list) {
    return list instanceof ComputedList ? list : List.copyOf(list);
  }

  @Override
  public T get(int index) {
    return element.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
