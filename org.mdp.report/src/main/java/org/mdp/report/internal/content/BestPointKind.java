package org.mdp.report.internal.content;

import org.mdp.solver.result.TaskResult;

/** What may truly be said of the point that a report features for a task of a sweep. */
public enum BestPointKind {
  CHEAPEST("Cheapest at", "cheapest", ""),
  /** It is the cheapest of the points that meet the requirements. */
  CHEAPEST_TO_MEET("Cheapest that meets what is required:", "cheapest to meet", ""),
  /** Points without a proved cost could be cheaper. */
  SO_FAR("Cheapest so far at", "cheapest so far", "so far"),
  /** The cost is still falling where the sweep ends. */
  AT_EDGE("Cost still falling where the sweep ends, at", "still falling", "cost still falling"),
  /** Every point costs the same, and this is the first that meets the requirements. */
  FIRST_TO_MEET("First to meet what is required:", "first to meet", "first to meet"),
  /** Every point costs the same, and nothing is required. */
  LIKE_ALL("No point is cheaper than another. Shown at", "", "all points cost the same"),
  /** No point meets the requirements. */
  NEAREST("No point meets what is required. Nearest:", "nearest", "nearest to what is required");

  private final String lead;
  private final String mark;
  private final String remark;

  BestPointKind(String lead, String mark, String remark) {
    this.lead = lead;
    this.mark = mark;
    this.remark = remark;
  }

  /** Returns the kind of a point that is the cheapest of those that meet the requirements. */
  public static BestPointKind ofCheapest(TaskResult result) {
    return result.requirements().isEmpty() ? CHEAPEST : CHEAPEST_TO_MEET;
  }

  /** Returns the words before the point, in a headline. */
  public String lead() {
    return lead;
  }

  /**
   * Returns the label of its row and of its dot in a chart, which is empty where it is not singled
   * out.
   */
  public String mark() {
    return mark;
  }

  /** Returns what must follow the point where it stands alone, such as " (so far)". */
  public String remark() {
    return remark.isEmpty() ? "" : " (" + remark + ")";
  }
}
