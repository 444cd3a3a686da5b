package org.mdp.solver.internal.log;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.LogSummary.Reason;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.internal.log.table.Table;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;
import org.mdp.solver.text.InvalidFileException;

/** Reads synthetic logs from strings. */
final class Logs {
  private Logs() {}

  /** From words such as "start: a; end: b", with the times converted to hours. */
  static LogOptions options(String words) {
    LogOptions options = LogOptions.none().convertingTo(TimeUnit.HOURS).forCommandLine();
    for (String given : words == null || words.isEmpty() ? new String[0] : words.split("; ")) {
      String[] parts = given.split(": ", 2);
      LogOption option =
          Arrays.stream(LogOption.values())
              .filter(each -> each.word().equals(parts[0]))
              .findFirst()
              .orElseThrow();
      options = options.with(option, parts[1]);
    }
    return options;
  }

  /** A pilcrow stands for a line end, so that a log fits a line of a table. */
  static RepairLog read(String text, String options) {
    return read(text, options(options));
  }

  static RepairLog read(String text, LogOptions options) {
    try (Table table =
        Table.ofText("log.csv", new StringReader(text.replace('¶', '\n')), options)) {
      return LogReader.read(table, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InvalidFileException refusal(String text, String options) {
    return assertThrows(InvalidFileException.class, () -> read(text, options));
  }

  static Map<Reason, Integer> leftOut(RepairLog log) {
    return log.summary().leftOut().stream()
        .collect(Collectors.toMap(LogSummary.LeftOut::reason, LogSummary.LeftOut::rows));
  }
}
