package org.mdp.solver.internal.task;

/** The algorithms that can answer a task. */
enum Algorithm {
  POLICY_ITERATION("policyIteration", "improvement"),
  VALUE_ITERATION("valueIteration", "iteration"),
  BRANCH_AND_BOUND("branchAndBound", "node"),
  HORDIJK_LOEVE("hordijkLoeve", "step"),
  /** Nothing is sought: the policy is given, or is the only one. */
  EVALUATION("evaluation", "evaluation");

  /** The word by which results name it. */
  final String word;

  /** What its iterations are called in messages. */
  final String iteration;

  Algorithm(String word, String iteration) {
    this.word = word;
    this.iteration = iteration;
  }
}
