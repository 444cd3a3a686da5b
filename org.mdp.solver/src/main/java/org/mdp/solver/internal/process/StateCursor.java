package org.mdp.solver.internal.process;

import java.util.stream.IntStream;
import org.mdp.solver.internal.state.ShopState;

/** Shows one level and layout after another as a {@link ShopState}, without allocating. */
public final class StateCursor implements ShopState {
  private final Layouts layouts;
  private final int[] digits;
  private int broken;

  public StateCursor(Layouts layouts) {
    this.layouts = layouts;
    digits = new int[layouts.servers];
  }

  public StateCursor at(int level, int layout) {
    broken = level;
    int rest = layout;
    for (int server = 0; server < digits.length; server++) {
      digits[server] = rest % layouts.space(server).size;
      rest /= layouts.space(server).size;
    }
    return this;
  }

  @Override
  public int broken() {
    return broken;
  }

  @Override
  public int off(int server) {
    return layouts.space(server).off[digits[server]];
  }

  @Override
  public int idle(int server) {
    return layouts.space(server).idle[digits[server]];
  }

  @Override
  public int busy(int server) {
    return layouts.space(server).busy[digits[server]];
  }

  @Override
  public int broken(int machineClass) {
    return broken();
  }

  @Override
  public int waiting(int machineClass) {
    return broken() - IntStream.range(0, digits.length).map(this::busy).sum();
  }

  @Override
  public int starting(int server) {
    return 0;
  }

  @Override
  public int busyWith(int server, int machineClass) {
    return busy(server);
  }

  @Override
  public int inSetupPhase(int server, int phase) {
    return 0;
  }

  @Override
  public int inPhase(int server, int machineClass, int phase) {
    return layouts.space(server).inPhase(digits[server], phase);
  }

  @Override
  public int phase(int server) {
    ServerSpace space = layouts.space(server);
    return busy(server) == 0 ? 0 : space.phase[space.entryStart[digits[server]]];
  }
}
