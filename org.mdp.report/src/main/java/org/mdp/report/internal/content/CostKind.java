package org.mdp.report.internal.content;

import org.mdp.solver.result.CostBreakdown;

/** The parts of a cost, in the order in which reports list them. */
public enum CostKind {
  LOST_PRODUCTION("lostProduction", "Lost production"),
  WAITING("waiting", "Waiting"),
  REPAIRING("repairing", "Repairing"),
  ACTIVE("active", "Active"),
  ACTIVATION("activation", "Activation"),
  FIXED("fixed", "Fixed"),
  EXTRA("extra", "Extra");

  private final String word;
  private final String label;

  CostKind(String word, String label) {
    this.word = word;
    this.label = label;
  }

  /** Returns the kind as models and stored results spell it. */
  public String word() {
    return word;
  }

  public String label() {
    return label;
  }

  public double of(CostBreakdown costs) {
    return switch (this) {
      case LOST_PRODUCTION -> costs.lostProduction();
      case WAITING -> costs.waiting();
      case REPAIRING -> costs.repairing();
      case ACTIVE -> costs.active();
      case ACTIVATION -> costs.activation();
      case FIXED -> costs.fixed();
      case EXTRA -> costs.extra();
    };
  }
}
