package org.mdp.solver.internal.search;

import org.jspecify.annotations.Nullable;

/** The admissible policies within some restrictions, none of which costs less than the bound. */
final class SearchNode {
  final @Nullable Restriction restrictions;
  final double bound;

  /** The relative values that proved the bound; dropped when memory is short. */
  double @Nullable [] values;

  /** Settles ties in the queue. */
  long order;

  SearchNode(@Nullable Restriction restrictions, double bound, double[] values) {
    this.restrictions = restrictions;
    this.bound = bound;
    this.values = values;
  }
}
