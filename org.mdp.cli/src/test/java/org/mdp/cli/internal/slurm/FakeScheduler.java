package org.mdp.cli.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.mdp.cli.internal.work.Journal;
import org.mdp.cli.internal.work.PointKey;

/** Runs each task in this JVM when it is submitted. The test with real Slurm is .ci/slurm-test. */
final class FakeScheduler implements Scheduler {
  /** What happens to a task, given its file of points. Returns the state that it ends in. */
  interface Fate {
    String run(Path points, Resources granted) throws IOException;
  }

  static final Fate SOLVES =
      (points, granted) -> {
        Worker.run(points, granted.megabytes() << 20);
        return "COMPLETED";
      };

  final List<Resources> requests = new ArrayList<>();
  final List<TaskStatus> statuses = new ArrayList<>();
  final List<String> cancelled = new ArrayList<>();
  Cluster cluster = new Cluster(List.of(new Resources(1, 8000), new Resources(1, 8000)), 1000);
  Fate fate = SOLVES;
  int mostTasks = Integer.MAX_VALUE;

  /** Solves the points before the first whose input has this text, and dies of that one. */
  static Fate diesAt(String text, String state) {
    return (points, granted) -> {
      List<String> lines = Files.readAllLines(points);
      int fatal = (int) lines.stream().takeWhile(line -> !line.contains(text)).count();
      if (fatal > 2) {
        SOLVES.run(Files.write(points, lines.subList(0, fatal)), granted);
      }
      if (fatal == lines.size()) {
        return "COMPLETED";
      }
      try (Journal journal = new Journal(points.resolveSibling(lines.get(0)))) {
        journal.begin(PointKey.parse(lines.get(fatal)));
      }
      return state;
    };
  }

  @Override
  public Cluster cluster() {
    return cluster;
  }

  @Override
  public String submit(Path folder, int tasks, Resources each) throws IOException {
    if (tasks > mostTasks) {
      throw new IOException("sbatch refused: QOSMaxSubmitJobPerUserLimit");
    }
    requests.add(each);
    String job = Integer.toString(requests.size());
    for (int task = 0; task < tasks; task++) {
      statuses.add(
          new TaskStatus(job, task, fate.run(folder.resolve(task + ".points"), each), "None"));
    }
    return job;
  }

  @Override
  public List<TaskStatus> tasks(Set<String> jobs, Path below) {
    return statuses.stream()
        .filter(task -> !cancelled.contains(task.job()) && !task.state().isEmpty())
        .toList();
  }

  @Override
  public void cancel(Collection<String> jobs) {
    cancelled.addAll(jobs);
  }
}
