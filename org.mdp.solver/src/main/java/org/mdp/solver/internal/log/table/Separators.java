package org.mdp.solver.internal.log.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.text.InvalidFileException;

/** Finds the separator of a text: the one that yields the most cells with numbers and dates. */
final class Separators {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");

  /** The comma is last: it loses ties, since it may be a decimal mark. */
  private static final String SEPARATORS = "\t;|,";

  private Separators() {}

  static Structure structure(String file, String start, @Nullable String column)
      throws IOException {
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt()) {
      char separator = declared.group(1).charAt(0);
      List<Row> rows = sample(file, start, separator);
      return Structure.of(separator, rows.subList(Math.min(1, rows.size()), rows.size()), column);
    }
    char none = Structure.NO_SEPARATOR;
    Structure single = Structure.of(none, sample(file, start, none), column);
    Structure best = single;
    long bestScore = -1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<Row> rows = sample(file, start, separator);
      if (rows.stream().noneMatch(row -> row.cells().size() > 1)) {
        continue;
      }
      long score = rows.stream().mapToLong(Row::measurements).sum();
      if (score > bestScore && (separator == ',' || score == 0 || splitsMeasurements(rows))) {
        Structure structure = Structure.of(separator, rows, column);
        if (separator != ',' || !hasDecimalCommas(structure, best)) {
          best = structure;
          bestScore = score;
        }
      }
    }
    return best.separator() == ',' && isOneColumnWithCommas(best, single) ? single : best;
  }

  private static boolean splitsMeasurements(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.cells().size() > 1 && row.measurements() > 0);
  }

  /** Whether another separator splits the header, and the comma does not. */
  private static boolean hasDecimalCommas(Structure byComma, Structure other) {
    Row header = other.header();
    return header != null
        && header.filled() > 1
        && other.data().stream().anyMatch(row -> row.measurements() > 0)
        && (byComma.header() == null || byComma.width() == 1);
  }

  /** Whether whole lines are numbers, and the header or a line with no comma shows one column. */
  private static boolean isOneColumnWithCommas(Structure byComma, Structure single) {
    long numbers = single.data().stream().filter(row -> row.measurements() > 0).count();
    if (2 * numbers <= single.data().size()) {
      return false;
    }
    Row header = byComma.header();
    return (header == null ? !byComma.above().isEmpty() : header.cells().size() == 1)
        || byComma.data().stream()
            .anyMatch(row -> row.cells().size() == 1 && row.measurements() == 1);
  }

  private static List<Row> sample(String file, String start, char separator) throws IOException {
    List<Row> sample = new ArrayList<>();
    try (RowSource rows = new CsvRows(file, new StringReader(start), separator)) {
      Structure.sample(rows, sample);
    } catch (InvalidFileException wrongSeparatorOrCutShort) {
      // The rows so far are the evidence. A real fault comes up again when the file is read.
      return sample;
    }
    return sample;
  }
}
