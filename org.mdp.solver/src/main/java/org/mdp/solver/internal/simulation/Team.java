package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.SwitchOff;

/** The members of one declared server. Those that are off or idle are only counted. */
final class Team {
  final int position;
  final Server server;
  final List<Job> setups = new ArrayList<>();
  final List<Job> repairs = new ArrayList<>();
  int idle;

  /** One member's set-up, or its work on one machine. */
  static final class Job implements Comparable<Job> {
    final Team team;

    /** A class of machines, or {@link Scenario#SETUP}. */
    final int work;

    final Timing timing;
    int phase;
    double phaseEnd;

    Job(Team team, int work, Timing timing) {
      this.team = team;
      this.work = work;
      this.timing = timing;
    }

    @Override
    public int compareTo(Job other) {
      return Double.compare(phaseEnd, other.phaseEnd);
    }
  }

  Team(Server server, int position) {
    this.position = position;
    this.server = server;
    idle = server.switchOff() == SwitchOff.NEVER ? server.count() : 0;
  }

  int on() {
    return setups.size() + idle + repairs.size();
  }

  /** The list that holds the jobs of a kind of work. */
  List<Job> jobs(int work) {
    return work == Scenario.SETUP ? setups : repairs;
  }

  /** How many members do a kind of work, in one phase or, for phase 0, in any. */
  int count(int work, int phase) {
    List<Job> jobs = jobs(work);
    int count = 0;
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      count += job.work == work && (phase == 0 || job.phase == phase) ? 1 : 0;
    }
    return count;
  }

  Job any(int work, int phase) {
    return jobs(work).stream()
        .filter(job -> job.work == work && job.phase == phase)
        .findFirst()
        .orElseThrow();
  }
}
