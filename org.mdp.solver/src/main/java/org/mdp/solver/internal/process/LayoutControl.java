package org.mdp.solver.internal.process;

/** Decisions that name the layout which they leave, as fully informed ones can. */
public final class LayoutControl implements Control {
  /** By state. */
  public final int[] chosen;

  private final ShopProcess process;
  private final Sight sight;

  public LayoutControl(ShopProcess process) {
    this.process = process;
    sight = new Sight(process, null);
    chosen = new int[process.states];
  }

  @Override
  public Sight sight() {
    return sight;
  }

  @Override
  public int outcomes(int level, int state) {
    return 1;
  }

  @Override
  public int layout(int level, int state, int outcome) {
    return chosen[process.stateStart[level] + state];
  }

  @Override
  public double probability(int level, int state, int outcome) {
    return 1;
  }

  @Override
  public double activationCost(int level, int state) {
    int before = process.shape(level).stateLayout[state];
    return process.layouts.activationCost(before, layout(level, state, 0));
  }
}
