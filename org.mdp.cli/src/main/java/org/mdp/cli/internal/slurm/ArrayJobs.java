package org.mdp.cli.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.slurm.Packing.JobArray;
import org.mdp.cli.internal.slurm.Scheduler.TaskStatus;
import org.mdp.cli.internal.work.WorkFolder;
import org.mdp.solver.input.Study;
import org.mdp.solver.options.SolveOptions;

/** The jobs of a work folder: submits them, follows their tasks, and cancels them and no others. */
final class ArrayJobs {
  /** A submitted task. Its name is the one that Slurm shows, such as 4711_3. */
  record Task(String name, List<PendingPoint> points, Path journal, Path input, Path log) {}

  /** A task, and its state as squeue spells it; empty if Slurm no longer knows it. */
  record Ended(Task task, String state) {}

  private final Scheduler scheduler;
  private final WorkFolder work;
  private final Path folder;
  private final Set<String> jobs = new HashSet<>();
  private final Map<String, Task> open = new LinkedHashMap<>();
  private List<TaskStatus> active = List.of();

  ArrayJobs(Scheduler scheduler, WorkFolder work) {
    this.scheduler = scheduler;
    this.work = work;
    try {
      folder = Files.createDirectories(work.path().resolve("mdpm-jobs")).toRealPath();
    } catch (IOException e) {
      throw Refusal.unwritable(work.path(), e);
    }
  }

  /** Throws what the scheduler does, and a {@link Refusal} if the files cannot be written. */
  void submit(JobArray array, Study study, SolveOptions options) throws IOException {
    int count = array.tasks().size();
    List<Path> journals = new ArrayList<>();
    ArrayFolder files;
    try {
      files = new ArrayFolder(folder, array.resources().megabytes());
      for (int i = 0; i < count; i++) {
        journals.add(work.newJournal());
        files.write(i, array.tasks().get(i), study, options, journals.get(i));
      }
    } catch (IOException e) {
      throw Refusal.unwritable(work.path(), e);
    }
    String job;
    try {
      job = scheduler.submit(files.path(), count, array.resources());
    } catch (IOException e) {
      for (int i = 0; i < count; i++) {
        Files.deleteIfExists(files.points(i));
        Files.deleteIfExists(journals.get(i));
      }
      throw e;
    }
    jobs.add(job);
    for (int i = 0; i < count; i++) {
      String name = job + "_" + i;
      open.put(
          name,
          new Task(name, array.tasks().get(i), journals.get(i), files.points(i), files.log(i)));
    }
  }

  /** Reads what the tasks have written, and returns those that ended since the last call. */
  List<Ended> poll() throws IOException {
    Map<String, TaskStatus> statuses = new HashMap<>();
    scheduler
        .tasks(jobs, folder)
        .forEach(status -> statuses.put(status.job() + "_" + status.task(), status));
    List<Ended> ended = new ArrayList<>();
    List<TaskStatus> stillActive = new ArrayList<>();
    for (Task task : List.copyOf(open.values())) {
      TaskStatus status = statuses.get(task.name());
      if (status == null || !status.isWaiting()) {
        work.read(task.journal());
      }
      if (status == null || status.hasEnded()) {
        open.remove(task.name());
        task.input().toFile().delete();
        ended.add(new Ended(task, status == null ? "" : status.state()));
      } else {
        stillActive.add(status);
      }
    }
    active = stillActive;
    return ended;
  }

  /** Returns the tasks that waited or ran at the last poll. */
  List<TaskStatus> active() {
    return active;
  }

  Set<PendingPoint> openPoints() {
    return open.values().stream()
        .flatMap(task -> task.points().stream())
        .collect(Collectors.toSet());
  }

  boolean isIdle() {
    return open.isEmpty();
  }

  /**
   * Cancels our jobs, and returns their ids. It also finds jobs by their folder: those of a command
   * that was killed, and one whose id was lost when Ctrl-C ended sbatch.
   */
  Set<String> cancelAll() throws IOException {
    Set<String> ours = new TreeSet<>();
    open.keySet().forEach(name -> ours.add(name.substring(0, name.indexOf('_'))));
    try {
      scheduler.tasks(jobs, folder).stream()
          .filter(task -> !task.hasEnded())
          .forEach(task -> ours.add(task.job()));
    } finally {
      open.values().forEach(task -> work.read(task.journal()));
      open.clear();
      scheduler.cancel(ours);
    }
    return ours;
  }
}
