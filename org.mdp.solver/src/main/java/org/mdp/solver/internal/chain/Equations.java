package org.mdp.solver.internal.chain;

/** Linear equations A x = r, with an unknown for each node of a chain. */
interface Equations {
  /** Writes A x for the nodes from first up to end. */
  void multiply(double[] x, double[] result, int first, int end);

  /** Writes a rough solution, which is linear in r. */
  void approximate(double[] r, double[] x);
}
