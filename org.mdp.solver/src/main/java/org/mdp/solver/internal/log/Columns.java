package org.mdp.solver.internal.log;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.log.cell.Cells;
import org.mdp.solver.internal.log.table.Table;

/** The columns of a table, found by name or by what they hold. */
final class Columns {
  private static final String UNIT_HEADING =
      "(.*[ _.-])?(units?|uom|un\\.?|u/m|me|.*einheit|einh\\.?|unité|unidad|unidade|eenheid)([ _.-].*)?|";

  final Table table;
  final List<Column> all;

  Columns(Table table) {
    this.table = table;
    all =
        IntStream.range(0, table.structure().width())
            .mapToObj(i -> new Column(table.structure(), i))
            .toList();
  }

  List<Column> that(Predicate<Column> test) {
    return all.stream().filter(test).toList();
  }

  /** The column at a position; null past either side. */
  @Nullable Column at(int index) {
    return index >= 0 && index < all.size() ? all.get(index) : null;
  }

  boolean has(String wanted) {
    return !matching(wanted).isEmpty();
  }

  /** Finds a column by its name, or by its number counted from 1. */
  Column named(String wanted) {
    List<Column> found = matching(wanted);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      throw table.fault(
          "several columns are named "
              + Cells.quote(wanted)
              + "; give the column by its number, such as "
              + (found.get(0).index + 1));
    }
    List<String> names =
        all.stream().map(column -> column.name).filter(name -> !name.isEmpty()).toList();
    throw table.fault(
        "there is no column "
            + Cells.quote(wanted)
            + (table.structure().header() == null
                ? ": the file has no header; leave the column out, or give its number"
                : "; the columns are " + Cells.quoteAll(names)));
  }

  /** What an option must say to mean this column. */
  String reference(Column column) {
    return !column.name.isEmpty() && matching(column.name).size() == 1
        ? column.name
        : Integer.toString(column.index + 1);
  }

  /** The column that names each row's unit for a column of durations; null if there is none. */
  @Nullable Column unitsOf(Column durations) {
    Column next = at(durations.index + 1);
    if (next != null && namesUnits(next)) {
      return next;
    }
    List<Column> others = that(Columns::namesUnits);
    if (others.size() != 1 || durations.unit() != null) {
      return null;
    }
    return others.get(0).index == durations.index - 1 || isNamedAsUnit(others.get(0))
        ? others.get(0)
        : null;
  }

  /**
   * Whether a column holds units. Single letters count only under a name such as "unit"; elsewhere
   * they are more likely shifts, sizes or priorities.
   */
  private static boolean namesUnits(Column column) {
    return column.holdsUnitWords()
        && (isNamedAsUnit(column)
            || column.cells.stream()
                .anyMatch(cell -> cell.matches("(?i)min(ute)?s?|h(ou)?rs?|std")));
  }

  private static boolean isNamedAsUnit(Column column) {
    return Cells.key(column.name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " "))
        .matches(UNIT_HEADING);
  }

  private List<Column> matching(String wanted) {
    String key = Cells.key(wanted);
    List<Column> found = that(column -> column.name.equals(wanted));
    if (found.isEmpty()) {
      found = that(column -> Cells.key(column.name).equals(key));
    }
    return found.isEmpty() ? that(column -> Integer.toString(column.index + 1).equals(key)) : found;
  }
}
