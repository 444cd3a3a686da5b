package org.mdp.solver.internal.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.table.Table;
import org.mdp.solver.internal.text.Notes;
import org.mdp.solver.log.LogOptions;

/** The repair times of a log, with an account of how they were read. */
public final class RepairLog {
  private final String name;
  private final List<Entry> used;
  private final LogSummary summary;
  private final Notes notes;

  RepairLog(String name, List<Entry> used, LogSummary summary, Notes notes) {
    this.name = name;
    this.used = used;
    this.summary = summary;
    this.notes = notes;
  }

  public static RepairLog read(Path file, LogOptions options) throws IOException {
    options.check();
    try (Table table = Table.open(file, options)) {
      return LogReader.read(table, options);
    }
  }

  /** The unit that times which carry one are converted to. */
  static TimeUnit target(LogOptions options) {
    return Objects.requireNonNullElse(options.timeUnit(), TimeUnit.HOURS);
  }

  /** The name of the column, or those of the start and the end. */
  public String name() {
    return name;
  }

  /** The time of each repair that ended, in the order of the rows. */
  public double[] ended() {
    return times(false);
  }

  public double[] open() {
    return times(true);
  }

  public LogSummary summary() {
    return summary;
  }

  public Notes notes() {
    return notes;
  }

  private double[] times(boolean open) {
    double[] times =
        new double[used.stream().mapToInt(entry -> entry.open == open ? entry.count : 0).sum()];
    int filled = 0;
    for (Entry entry : used) {
      if (entry.open == open) {
        Arrays.fill(times, filled, filled + entry.count, entry.time);
        filled += entry.count;
      }
    }
    return times;
  }
}
