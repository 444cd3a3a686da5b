package org.mdp.cli.internal.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What is asked of Slurm. A refusal is an exception whose message is one line for the user. */
public interface Scheduler {
  /** The cores and the megabytes of memory of a node, or those that a task asks for. */
  record Resources(int cores, long megabytes) {}

  /**
   * The part of a cluster that our jobs can use.
   *
   * @param nodes with 0 megabytes where the cluster does not count memory
   */
  record Cluster(List<Resources> nodes, int largestArray) {
    boolean countsMemory() {
      return nodes.stream().anyMatch(node -> node.megabytes() > 0);
    }

    long mostMegabytes() {
      return countsMemory()
          ? nodes.stream().mapToLong(Resources::megabytes).max().orElseThrow()
          : Long.MAX_VALUE;
    }
  }

  /** One task of a job array, with its state and the reason for it as squeue spells them. */
  record TaskStatus(String job, int task, String state, String reason) {
    private static final Set<String> ENDED =
        Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    boolean hasEnded() {
      return ENDED.contains(state);
    }

    boolean isWaiting() {
      return state.equals("PENDING");
    }
  }

  Cluster cluster() throws IOException;

  /** Submits the script in a folder as an array of so many tasks, and returns the job's id. */
  String submit(Path folder, int tasks, Resources each) throws IOException;

  /**
   * Returns the tasks of the given jobs, and of this user's that run below a folder. Those that
   * ended a while ago are left out.
   */
  List<TaskStatus> tasks(Set<String> jobs, Path below) throws IOException;

  void cancel(Collection<String> jobs) throws IOException;
}
