package org.mdp.solver.internal.process;

import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.state.ShopState;

/** Shows one backlog and layout after another as a {@link ShopState}, without allocating. */
public final class StateCursor implements ShopState {
  private final Backlogs backlogs;
  private final Layouts layouts;
  private int backlog;
  private int layout;

  StateCursor(Backlogs backlogs, Layouts layouts) {
    this.backlogs = backlogs;
    this.layouts = layouts;
  }

  public StateCursor at(int newBacklog, int newLayout) {
    backlog = newBacklog;
    layout = newLayout;
    return this;
  }

  public int layout() {
    return layout;
  }

  @Override
  public int broken() {
    return backlogs.level(backlog);
  }

  @Override
  public int broken(int machineClass) {
    return backlogs.broken(backlog, machineClass);
  }

  @Override
  public int waiting(int machineClass) {
    return broken(machineClass) - layouts.inRepair(layout, machineClass);
  }

  @Override
  public int off(int server) {
    return layouts.space(server).off[configuration(server)];
  }

  @Override
  public int starting(int server) {
    return layouts.space(server).starting[configuration(server)];
  }

  @Override
  public int idle(int server) {
    return layouts.space(server).idle[configuration(server)];
  }

  @Override
  public int busy(int server) {
    return layouts.space(server).busy[configuration(server)];
  }

  @Override
  public int busyWith(int server, int machineClass) {
    return layouts.space(server).busyWith(configuration(server), machineClass);
  }

  @Override
  public int inPhase(int server, int machineClass, int phase) {
    StationSpace space = layouts.space(server);
    int configuration = configuration(server);
    for (int entry = space.entryStart[configuration];
        entry < space.entryStart[configuration + 1];
        entry++) {
      if (space.mode(entry).machineClass() == machineClass && space.mode(entry).phase() == phase) {
        return space.entryMembers[entry];
      }
    }
    return 0;
  }

  @Override
  public int inSetupPhase(int server, int phase) {
    return inPhase(server, Mode.NO_CLASS, phase);
  }

  @Override
  public int phase(int server) {
    StationSpace space = layouts.space(server);
    return space.mode(space.entryStart[configuration(server) + 1] - 1).phase();
  }

  private int configuration(int server) {
    return layouts.configuration(layout, server);
  }
}
