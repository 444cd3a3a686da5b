package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.LogSummary;

/** What there is to say about a repair time that was fitted to data. */
public record FitSummary(FittedTime fit) {
  private static final int DIGITS = 7;

  public String title() {
    return "Repair time of "
        + fit.name()
        + ": "
        + Numbers.count(fit.time().phases(), "phase")
        + " fitted to "
        + Numbers.count(fit.observations(), "time")
        + " in "
        + fit.source();
  }

  /** Lists what was read and all notes, but for warnings that the report has among the model's. */
  public List<String> notesBeside(Overview overview) {
    List<String> unsaid =
        fit.warnings().stream()
            .filter(
                warning ->
                    overview.warnings().stream()
                        .noneMatch(said -> said.message().contains(warning)))
            .map(warning -> "Warning: " + warning)
            .toList();
    return Stream.of(account(), unsaid, remarks()).flatMap(List::stream).toList();
  }

  /** Returns the columns and rows of the log that were used and left out. */
  public List<String> account() {
    LogSummary log = fit.log();
    return log == null ? List.of() : new LogAccount(log).lines();
  }

  public List<String> warnings() {
    return fit.warnings().stream().map(warning -> "Warning: " + warning).toList();
  }

  /** Returns the notes that are no warnings. */
  public List<String> remarks() {
    return fit.notes().stream()
        .filter(note -> !fit.warnings().contains(note))
        .map(note -> "Note: " + note)
        .toList();
  }

  public Table moments() {
    return new Table(
        List.of(
            Column.text("Moment"),
            Column.number(fit.open() > 0 ? "Ended repairs" : "Data"),
            Column.number("Fit")),
        1,
        List.of(
            Row.of("Mean", Numbers.digits(fit.dataMean(), 5), Numbers.digits(fit.time().mean(), 5)),
            Row.of(
                "Standard deviation",
                Numbers.digits(fit.dataStandardDeviation(), 5),
                Numbers.digits(fit.time().standardDeviation(), 5))));
  }

  public List<String> quality() {
    return List.of(
        "logLikelihood " + Numbers.part(fit.logLikelihood(), 1),
        "Kolmogorov-Smirnov distance "
            + Numbers.digits(fit.distance(), 3)
            + ": the share of repairs done by any given time differs between data and fit by at"
            + " most "
            + Numbers.literal(100 * fit.distance(), 3)
            + " percentage points.");
  }

  /** Writes the entry of a server block that gives this time, as an Erlang time where it is one. */
  public String source() {
    Coxian time = fit.time();
    return time.phases() > 1 && isErlang(time)
        ? "repair erlang(phases = "
            + time.phases()
            + ", mean = "
            + Numbers.literal(time.mean(), DIGITS)
            + ")"
        : coxianSource();
  }

  static boolean isErlang(Coxian time) {
    return time.equals(Coxian.erlang(time.phases(), time.rates().get(0)));
  }

  /** Writes the same entry with the rate of every phase, which is the form that programs get. */
  public String coxianSource() {
    Coxian time = fit.time();
    if (time.phases() == 1) {
      return "repair exponential(rate = " + Numbers.literal(time.rates().get(0), DIGITS) + ")";
    }
    return "repair coxian(rates = "
        + list(time.rates())
        + ", continue = "
        + list(time.continuation())
        + ")";
  }

  private static String list(List<Double> values) {
    return values.stream()
        .map(value -> Numbers.literal(value, DIGITS))
        .collect(joining(", ", "[", "]"));
  }
}
