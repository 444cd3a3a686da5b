package org.mdp.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Table.Column;
import org.mdp.report.internal.content.Table.Row;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.TaskResult;

/** A policy as tables, and what must be said beside them. */
public final class PolicyTables {
  /** With more observed values than this, a row reads better as a list of its conditions. */
  private static final int MOST_COLUMNS = 6;

  private static final String ANY = "any";

  /** Costs that differ by less than this share are equal within the solver's default tolerance. */
  private static final double NEGLIGIBLE = 1e-6;

  /** It finds two lines that give a count for the same group. */
  private static final Pattern SEVERAL_COUNTS =
      Pattern.compile("(?ms)^ *([^\\s\\[]+)\\[.*^ *\\1\\[");

  private PolicyTables() {}

  /**
   * Returns a result's policy. It is null for a process that is no shop, and where nothing is
   * decided.
   */
  public static @Nullable PolicyDescription ofShop(TaskResult result) {
    PolicyDescription policy = result.policy();
    return policy == null || policy.rules().text().isEmpty() || !hasChoices(result) ? null : policy;
  }

  /** Returns false only where the shop is known to leave nothing to decide. */
  public static boolean hasChoices(TaskResult result) {
    Shop shop = result.shop();
    return shop == null
        || shop.servers().stream()
            .anyMatch(
                server ->
                    server.switchOff() != SwitchOff.NEVER
                        || shop.classes().stream().filter(c -> server.repairOf(c) != null).count()
                            > 1);
  }

  /** Returns the table with only its commonest rows, in their order. */
  public static PolicyTable commonest(PolicyTable table, int most) {
    List<PolicyTable.Row> rows = table.rows();
    List<PolicyTable.Row> kept =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -rows.get(row).share()))
            .limit(most)
            .sorted()
            .map(rows::get)
            .toList();
    return new PolicyTable(table.columns(), kept, table.omittedRows() + rows.size() - kept.size());
  }

  public static boolean isWide(PolicyTable table) {
    return table.columns().size() > MOST_COLUMNS;
  }

  public static Table ranges(PolicyTable table) {
    boolean listed = isWide(table);
    List<Column> columns = new ArrayList<>();
    (listed ? List.of("When (values not named: any)") : table.columns())
        .forEach(name -> columns.add(Column.text(name)));
    columns.add(Column.text("Servers on"));
    boolean ordered = table.rows().stream().anyMatch(row -> !row.order().isEmpty());
    if (ordered) {
      columns.add(Column.text("Order"));
    }
    columns.add(Column.number("Decisions"));
    List<Row> rows = new ArrayList<>();
    for (PolicyTable.Row row : table.rows()) {
      List<String> cells = new ArrayList<>(listed ? List.of(conditions(table, row)) : row.when());
      cells.add(action(row.on()));
      if (ordered) {
        cells.add(order(row.order()));
      }
      cells.add(row.share() == 0 ? "start only" : Numbers.share(row.share()));
      rows.add(Row.of(cells));
    }
    return new Table(columns, columns.size(), rows);
  }

  /** Returns what a table leaves out, if anything. */
  public static Optional<String> omission(PolicyTable table) {
    if (table.omittedRows() == 0) {
      return Optional.empty();
    }
    double shown = table.rows().stream().mapToDouble(PolicyTable.Row::share).sum();
    return Optional.of(
        "Not shown: "
            + Numbers.count(table.omittedRows(), "rarer row")
            + ", with "
            + Numbers.share(Math.max(1e-9, 1 - shown))
            + " of the decisions. --policy lists every decision.");
  }

  /** Says what following simplified rules costs, unless the rules are exact. */
  public static Optional<String> simplification(TaskResult result, Rules rules) {
    if (rules.exact()) {
      return Optional.empty();
    }
    String start =
        stopsRepairsByPhase(result)
            ? "Rules cannot tell a group which repairs to stop. These simple ones "
            : "Exact rules would be too long to read. These simple ones ";
    Double cost = rules.cost();
    Double best = result.cost().value();
    if (cost == null) {
      return Optional.of(start + "may cost more: the run stopped before their cost was known.");
    }
    String extra = "";
    if (best != null && Math.abs(cost - best) <= NEGLIGIBLE * best) {
      return Optional.of(start + "cost the same.");
    } else if (best != null && best > 0) {
      extra =
          ", "
              + Numbers.percent(Math.abs(100 * (cost - best) / best))
              + (cost < best ? " less" : " more");
    }
    return Optional.of(start + "cost " + Numbers.cost(cost) + extra + ".");
  }

  /** Says which line counts where several hold, if the rules leave that to be asked. */
  public static List<String> precedence(Rules rules) {
    List<String> notes = new ArrayList<>();
    if (SEVERAL_COUNTS.matcher(rules.text()).find()) {
      notes.add("Where several lines for a group hold, the largest number counts.");
    }
    if (rules.text().contains(" first when ")) {
      notes.add(
          "Where no 'first' line holds, classes are repaired in the order of their declarations.");
    }
    return notes;
  }

  private static boolean stopsRepairsByPhase(TaskResult result) {
    return result.policy() != null
        && result.policy().table().rows().stream()
            .flatMap(row -> row.on().stream())
            .anyMatch(server -> server.contains("(stops "));
  }

  /**
   * Makes a row for each observed state. There can be millions, so each is made when it is read.
   */
  public static Table decisions(List<PolicyRow> decisions, boolean ofShop) {
    List<String> names =
        decisions.isEmpty() ? List.of() : List.copyOf(decisions.get(0).when().keySet());
    List<Column> columns = new ArrayList<>();
    names.forEach(name -> columns.add(Column.text(name)));
    columns.add(Column.text(ofShop ? "Servers on" : "Action"));
    boolean ordered = !decisions.isEmpty() && !decisions.get(0).order().isEmpty();
    if (ordered) {
      columns.add(Column.text("Order"));
    }
    List<Row> rows =
        new AbstractList<>() {
          @Override
          public Row get(int index) {
            PolicyRow decision = decisions.get(index);
            List<String> cells = new ArrayList<>(columns.size());
            names.forEach(name -> cells.add(observed(decision.when().getOrDefault(name, "-"))));
            cells.add(action(decision));
            if (ordered) {
              cells.add(order(decision.order()));
            }
            return Row.of(cells);
          }

          @Override
          public int size() {
            return decisions.size();
          }
        };
    return new Table(columns, columns.size(), rows);
  }

  public static String action(List<String> on) {
    return on.isEmpty() ? "none" : String.join(" + ", on);
  }

  private static String action(PolicyRow row) {
    List<String> on =
        row.on().stream()
            .map(
                name ->
                    row.counts().containsKey(name)
                        ? name + "[" + row.counts().get(name) + "]"
                        : name)
            .toList();
    return action(on)
        + row.stopped().entrySet().stream()
            .map(group -> "; stops " + group.getKey() + " by phase " + group.getValue())
            .collect(joining());
  }

  private static String order(List<String> classes) {
    return classes.isEmpty() ? ANY : String.join(", ", classes);
  }

  private static String observed(Object value) {
    return value instanceof Double number ? Numbers.parameter(number) : value.toString();
  }

  private static String conditions(PolicyTable table, PolicyTable.Row row) {
    String text =
        IntStream.range(0, table.columns().size())
            .filter(column -> !row.when().get(column).equals(ANY))
            .mapToObj(column -> table.columns().get(column) + " " + row.when().get(column))
            .collect(joining("; "));
    return text.isEmpty() ? ANY : text;
  }
}
