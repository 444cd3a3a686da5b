package org.mdp.cli.internal.slurm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdp.cli.internal.slurm.Scheduler.Cluster;
import org.mdp.cli.internal.slurm.Scheduler.Resources;

/** Divides points among job arrays by what they need, and among an array's tasks by their work. */
final class Packing {
  /** Shorter tasks would spend much of their time on starting Java and compiling the solver. */
  private static final double SECONDS_OF_TASK = 20;

  /** A core gets several tasks, so that one whose task was quick takes another. */
  private static final int TASKS_OF_CORE = 4;

  /**
   * The estimates are rough, so even quick points are spread over the nodes in groups of this size.
   */
  private static final int FEW_POINTS = 10;

  /** The tasks of one array, which all ask for the same. */
  record JobArray(Resources resources, List<List<PendingPoint>> tasks) {}

  private Packing() {}

  static List<JobArray> of(List<PendingPoint> points, Cluster cluster, int mostCores) {
    Map<Resources, List<PendingPoint>> alike = new LinkedHashMap<>();
    for (PendingPoint point : points) {
      alike
          .computeIfAbsent(request(point, cluster, mostCores), unused -> new ArrayList<>())
          .add(point);
    }
    List<JobArray> arrays = new ArrayList<>();
    alike.forEach(
        (resources, some) ->
            arrays.add(new JobArray(resources, split(some, taskCount(some, cluster)))));
    return arrays;
  }

  /** Returns what a point's task asks for, which is no more than some node has. */
  private static Resources request(PendingPoint point, Cluster cluster, int mostCores) {
    long megabytes = Math.min(point.megabytes, cluster.mostMegabytes());
    int cores = Math.min(point.cores, mostCores);
    int ofNode =
        cores <= 1
            ? 1
            : cluster.nodes().stream()
                .filter(node -> node.megabytes() >= megabytes || node.megabytes() == 0)
                .mapToInt(Resources::cores)
                .max()
                .orElse(cores);
    return new Resources(Math.max(1, Math.min(cores, ofNode)), megabytes);
  }

  private static int taskCount(List<PendingPoint> points, Cluster cluster) {
    double count = Math.ceil(seconds(points) / SECONDS_OF_TASK);
    if (!cluster.nodes().isEmpty()) {
      count =
          Math.min(
              count, TASKS_OF_CORE * cluster.nodes().stream().mapToDouble(Resources::cores).sum());
    }
    count =
        Math.max(
            count,
            Math.min(cluster.nodes().size(), Math.ceil((double) points.size() / FEW_POINTS)));
    return (int) Math.max(1, Math.min(count, Math.min(points.size(), cluster.largestArray())));
  }

  /**
   * Cuts the points into runs of neighbours, each with about an equal share of the work that is
   * left.
   */
  private static List<List<PendingPoint>> split(List<PendingPoint> points, int count) {
    List<List<PendingPoint>> tasks = new ArrayList<>();
    double left = seconds(points);
    int next = 0;
    for (int tasksLeft = count; tasksLeft > 0; tasksLeft--) {
      int first = next;
      double work = points.get(next++).seconds;
      while (next <= points.size() - tasksLeft
          && (tasksLeft == 1 || work + points.get(next).seconds / 2 <= left / tasksLeft)) {
        work += points.get(next++).seconds;
      }
      left -= work;
      tasks.add(List.copyOf(points.subList(first, next)));
    }
    return tasks;
  }

  private static double seconds(List<PendingPoint> points) {
    return points.stream().mapToDouble(point -> point.seconds).sum();
  }
}
