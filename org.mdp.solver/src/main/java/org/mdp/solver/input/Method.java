package org.mdp.solver.input;

/** How an optimum is sought. */
public enum Method {
  /** Policy iteration with full information, branch and bound with an observation. */
  BEST,
  /** The paper's method for full information. */
  VALUE_ITERATION,
  /** The paper's method for an observation. It finds a local optimum. */
  HORDIJK_LOEVE
}
