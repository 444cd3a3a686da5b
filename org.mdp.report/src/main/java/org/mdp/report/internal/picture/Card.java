package org.mdp.report.internal.picture;

/**
 * A framed part of the picture, once it is drawn. All have the same left and right edges.
 *
 * @param flow the height at which machines enter and leave it
 */
record Card(double flow, double bottom) {
  static final int LEFT = 28;
  static final int RIGHT = 472;
  static final int WIDTH = RIGHT - LEFT;

  static final int TEXT_LEFT = LEFT + 12;
  static final int TEXT_RIGHT = RIGHT - 12;
  static final int TEXT_WIDTH = TEXT_RIGHT - TEXT_LEFT;

  /** Returns the CSS class that colours the class of machines at a position. */
  static String colour(int machineClass) {
    return "class-" + machineClass % 5;
  }
}
