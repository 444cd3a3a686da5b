package org.mdp.cli.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Slurm's own commands, from the PATH. It does without sacct, which many clusters lack. */
public final class Slurm implements Scheduler {
  private static final int SECONDS_TO_ANSWER = 120;
  private static final int DEFAULT_LARGEST_ARRAY = 1000;

  /**
   * These variables would hide our jobs, hold up sbatch, or describe a job that mdpm itself runs
   * in.
   */
  private static final Pattern MISLEADING_VARIABLE =
      Pattern.compile("(SQUEUE|SINFO|SCANCEL|SLURM_ARRAY)_.*|SBATCH_WAIT|SLURM_(MEM|CPUS)_PER_.*");

  private static final Pattern NODES =
      Pattern.compile("(?m)^(\\S+) (\\d{1,6}) (\\d{1,6})\\+? (\\d{1,12})\\+?$");
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize *= *|max_array_tasks=)(\\d{1,9})");
  private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  /** The folder comes last and has a mark after it, since it may hold any character. */
  private static final Pattern TASK =
      Pattern.compile("(?ms)^(\\d+)_(\\d{1,9})\\|(\\w+)\\|([^|]*)\\|(.*?)\\|end$");

  private final SbatchOptions options;
  private boolean countsMemory = true;

  public Slurm(SbatchOptions options) {
    this.options = options;
  }

  @Override
  public Cluster cluster() throws IOException {
    run(null, List.of("sbatch", "--version"));
    List<String> wanted =
        options
            .partition()
            .or(() -> Optional.ofNullable(System.getenv("SBATCH_PARTITION")))
            .map(names -> List.of(names.split(",")))
            .orElse(List.of());
    List<Resources> nodes = new ArrayList<>();
    String kinds = ask("sinfo", "--all", "--noheader", "--exact", "--format=%P %D %c %m");
    for (MatchResult kind : NODES.matcher(kinds).results().toList()) {
      String partition = kind.group(1);
      if (wanted.isEmpty()
          ? partition.endsWith("*")
          : wanted.contains(partition.replace("*", ""))) {
        // A node whose memory was never configured has 1 MB.
        long megabytes = Long.parseLong(kind.group(4));
        Resources node =
            new Resources(Integer.parseInt(kind.group(3)), megabytes > 1 ? megabytes : 0);
        nodes.addAll(Collections.nCopies(Integer.parseInt(kind.group(2)), node));
      }
    }
    int largestArray =
        ARRAY_LIMIT
            .matcher(ask("scontrol", "show", "config"))
            .results()
            .mapToInt(limit -> Math.max(1, Integer.parseInt(limit.group(1))))
            .min()
            .orElse(DEFAULT_LARGEST_ARRAY);
    Cluster cluster = new Cluster(nodes, largestArray);
    countsMemory = nodes.isEmpty() || cluster.countsMemory();
    return cluster;
  }

  /** A site may keep these commands from its users. Then sbatch alone says what is possible. */
  private static String ask(String... command) {
    try {
      return run(null, List.of(command));
    } catch (IOException e) {
      return "";
    }
  }

  /** The last option wins, so the user can override those before theirs but not those after. */
  @Override
  public String submit(Path folder, int tasks, Resources each) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("sbatch", "--job-name=mdpm", "--output=/dev/null"));
    command.add("--cpus-per-task=" + each.cores());
    if (countsMemory && !options.setsMemory()) {
      command.add("--mem=" + each.megabytes() + "M");
    }
    command.addAll(options.words());
    command.addAll(
        List.of("--parsable", "--no-requeue", "--array=0-" + (tasks - 1), ArrayFolder.SCRIPT));
    return JOB.matcher(run(folder, command))
        .results()
        .findFirst()
        .orElseThrow(() -> new IOException("sbatch gave no job id"))
        .group(1);
  }

  @Override
  public List<TaskStatus> tasks(Set<String> jobs, Path below) throws IOException {
    List<String> command =
        List.of(
            "squeue",
            "--me",
            "--all",
            "--noheader",
            "--array",
            "--states=all",
            "--format=%i|%T|%r|%Z|end");
    return TASK.matcher(run(null, command))
        .results()
        .filter(task -> jobs.contains(task.group(1)) || task.group(5).startsWith(below + "/"))
        .map(
            task ->
                new TaskStatus(
                    task.group(1), Integer.parseInt(task.group(2)), task.group(3), task.group(4)))
        .toList();
  }

  @Override
  public void cancel(Collection<String> jobs) throws IOException {
    if (!jobs.isEmpty()) {
      run(null, Stream.concat(Stream.of("scancel", "--quiet"), jobs.stream()).toList());
    }
  }

  /** Returns the standard output. */
  private static String run(@Nullable Path folder, List<String> command) throws IOException {
    String name = command.get(0);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder == null ? null : folder.toFile());
    builder.environment().keySet().removeIf(MISLEADING_VARIABLE.asMatchPredicate());
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new IOException(
          name + " was not found: run this where you submit Slurm jobs, or leave out --on slurm",
          e);
    }
    try {
      process.getOutputStream().close();
      FutureTask<String> out = drain(process.getInputStream());
      FutureTask<String> err = drain(process.getErrorStream());
      String answer = out.get(SECONDS_TO_ANSWER, TimeUnit.SECONDS);
      String complaint = err.get(SECONDS_TO_ANSWER, TimeUnit.SECONDS);
      if (process.waitFor() != 0) {
        throw new IOException(name + " refused: " + oneLine(name, complaint, process.exitValue()));
      }
      return answer;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(name + " was interrupted", e);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(name + " gave no answer within " + SECONDS_TO_ANSWER + " seconds", e);
    } finally {
      process.destroy();
    }
  }

  private static FutureTask<String> drain(InputStream stream) {
    FutureTask<String> text = new FutureTask<>(() -> new String(stream.readAllBytes(), UTF_8));
    Thread thread = new Thread(text, "mdpm-slurm");
    thread.setDaemon(true);
    thread.start();
    return text;
  }

  private static String oneLine(String name, String complaint, int status) {
    String line =
        complaint
            .lines()
            .map(each -> each.replaceFirst("^" + name + ": (error: |fatal: )?", "").strip())
            .filter(each -> !each.isEmpty())
            .limit(4)
            .collect(Collectors.joining("; "));
    return line.isEmpty() ? "exit status " + status : line;
  }
}
