package org.mdp.solver.internal.state;

/** How the machines stand. Classes are numbered as declared. */
public interface MachineCounts {
  int broken(int machineClass);

  /** Broken machines that no server works on. */
  int waiting(int machineClass);

  /** Counts in which no machine is in repair. The array is not copied. */
  static MachineCounts allWaiting(int... broken) {
    return new MachineCounts() {
      @Override
      public int broken(int machineClass) {
        return broken[machineClass];
      }

      @Override
      public int waiting(int machineClass) {
        return broken[machineClass];
      }
    };
  }
}
