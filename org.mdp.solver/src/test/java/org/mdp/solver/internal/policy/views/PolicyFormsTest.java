package org.mdp.solver.internal.policy.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.internal.policy.PolicyShops.PHASES_HIDDEN;
import static org.mdp.solver.internal.policy.PolicyShops.describe;
import static org.mdp.solver.internal.policy.PolicyShops.paper;
import static org.mdp.solver.internal.policy.PolicyShops.solve;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.Terms;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Column;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.QueueMap;

/** Reads the table, the map and the rows as a person would, and compares them with the policy. */
class PolicyFormsTest {
  private static SolvedPolicy randomPolicy(Random random) {
    Shop shop = PolicyShops.anyShop(random);
    return solve(shop, PolicyShops.task(random, shop));
  }

  /** How many members of each server are on once they have been told so many. */
  private static List<Integer> membersOn(Shop shop, ShopState state, List<Integer> example) {
    List<Integer> on = new ArrayList<>();
    for (int i = 0; i < shop.servers().size(); i++) {
      Server server = shop.servers().get(i);
      int staying = server.switchOff().dropsRepairs() ? 0 : state.busy(i);
      on.add(
          server.switchOff() == SwitchOff.NEVER
              ? server.count()
              : Math.max(example.get(i), staying));
    }
    return on;
  }

  /** Reads words such as "slow" and "crew[2] (stops 1 in phase 2)". */
  private static List<Integer> counts(Shop shop, List<String> words) {
    List<Integer> counts = new ArrayList<>(Collections.nCopies(shop.servers().size(), 0));
    for (String word : words) {
      String[] parts = word.split("[\\[\\]]", -1);
      counts.set(shop.indexOf(parts[0]), parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
    }
    return counts;
  }

  private static boolean matches(String cell, Column column, ShopState state) {
    double value = column.reader().applyAsDouble(state);
    int dots = cell.indexOf("..");
    if (dots > 0) {
      return Double.parseDouble(cell.substring(0, dots)) <= value
          && value <= Double.parseDouble(cell.substring(dots + 2));
    }
    return cell.equals("any") || List.of(cell.split(", ")).contains(column.text(value));
  }

  @Property(tries = 160, seed = "3")
  void oneRowOfTheTableSaysWhatToDoInEachStateReached(@ForAll Random random) {
    SolvedPolicy solved = randomPolicy(random);
    Shop shop = solved.shop();
    Cases cases = Cases.reachedBy(solved);
    PolicyTable table = TableWriter.write(cases);
    double[] rates = new double[table.rows().size() + 1];

    solved.forEachState(
        true,
        (state, decision, reached, rate) -> {
          List<PolicyTable.Row> rows = new ArrayList<>(table.rows());
          for (String name : table.columns()) {
            Column column =
                cases.columns().stream().filter(each -> each.name().equals(name)).findAny().get();
            int cell = table.columns().indexOf(name);
            rows.removeIf(row -> !matches(row.when().get(cell), column, state));
          }
          assertThat(rows).hasSizeBetween(table.omittedRows() > 0 ? 0 : 1, 1);
          rates[table.rows().size()] += rate;
          for (PolicyTable.Row row : rows) {
            assertThat(membersOn(shop, state, counts(shop, row.on())))
                .isEqualTo(membersOn(shop, state, decision.on()));
            if (shop.classes().size() > 1) {
              List<Integer> order = row.order().stream().map(shop::indexOfClass).toList();
              assertThat(solved.dispatchesAlike(state, order)).isTrue();
            }
            rates[table.rows().indexOf(row)] += rate;
          }
        });

    for (int row = 0; row < table.rows().size() && rates[table.rows().size()] > 0; row++) {
      assertThat(table.rows().get(row).share())
          .isCloseTo(rates[row] / rates[table.rows().size()], within(1e-12));
    }
  }

  @Property(tries = 120, seed = "4")
  void theMapShowsEveryDecisionReachedAndGreysTheRest(@ForAll Random random) {
    SolvedPolicy solved = randomPolicy(random);
    PolicyMap map = MapWriter.write(Cases.statesReachedBy(solved), StateBox.all(solved.shop()));
    Set<List<Object>> expected = new HashSet<>();
    Set<List<String>> statusesReached = new HashSet<>();
    solved.forEachState(
        true,
        (state, decision, reached, rate) -> {
          List<String> statuses = statuses(solved.shop(), state);
          statusesReached.add(statuses);
          if (map.rows().stream().anyMatch(row -> row.statuses().equals(statuses))) {
            expected.add(
                List.of(statuses, state.broken(), membersOn(solved.shop(), state, decision.on())));
          }
        });

    Set<List<Object>> shown = new HashSet<>();
    Set<List<Object>> cells = new HashSet<>();
    for (PolicyMap.Row row : map.rows()) {
      statusesReached.remove(row.statuses());
      for (PolicyMap.Span span : row.spans()) {
        for (int broken = span.from(); broken <= span.to(); broken++) {
          assertThat(cells.add(List.of(row.statuses(), broken))).isTrue();
          assertThat(span.actions().isEmpty()).isNotEqualTo(span.reached());
          for (int action : span.actions()) {
            shown.add(
                List.of(row.statuses(), broken, counts(solved.shop(), map.actions().get(action))));
          }
        }
      }
    }
    assertThat(shown).isEqualTo(expected);
    if (solved.shop().classes().stream().allMatch(machines -> machines.failsWhen() == null)) {
      assertThat(cells).isEqualTo(possibleCells(solved.shop(), map));
    }
    assertThat(statusesReached).hasSize(map.omittedRows());
  }

  private static Set<List<Object>> possibleCells(Shop shop, PolicyMap map) {
    Set<List<Object>> cells = new HashSet<>();
    List<List<String>> rows = map.rows().stream().map(PolicyMap.Row::statuses).toList();
    solve(shop, Task.full("full"))
        .forEachState(
            false,
            (state, decision, reached, rate) -> {
              if (rows.contains(statuses(shop, state))) {
                cells.add(List.of(statuses(shop, state), state.broken()));
              }
            });
    return cells;
  }

  private static List<String> statuses(Shop shop, ShopState state) {
    List<String> statuses = new ArrayList<>();
    for (int i = 0; i < shop.servers().size(); i++) {
      String counts =
          Stream.of(
                  state.busy(i) + " busy", state.idle(i) + " idle", state.starting(i) + " starting")
              .filter(part -> !part.startsWith("0"))
              .collect(Collectors.joining(", "));
      statuses.add(
          shop.servers().get(i).group() && !counts.isEmpty() ? counts : state.status(i).word());
    }
    return statuses;
  }

  @Test
  void aThresholdTakesTwoRowsAndOneColumn() {
    Task ours = new Task.Evaluate(policy(null, on("slow"), on("fast", brokenFrom(3))));
    PolicyTable table = describe(paper(), ours).table();

    assertThat(table.columns()).containsExactly("broken");
    assertThat(table.rows())
        .extracting(row -> row.when() + " " + row.on())
        .containsExactly("[0..2] [slow]", "[3..12] [slow, fast]");
  }

  @Test
  void fullInformationHasARowForEachState() {
    List<PolicyRow> rows = describe(paper(), Task.full("full")).rows();

    assertThat(rows).hasSize(599).doesNotHaveDuplicates();
    assertThat(rows.get(0).when().keySet())
        .containsExactly("broken", "slow.status", "slow.phase", "fast.status", "fast.phase");
    assertThat(rows)
        .filteredOn(row -> (Integer) row.when().get("broken") >= 4)
        .allMatch(row -> row.on().equals(List.of("slow", "fast")));
  }

  @Test
  void anObservationHasARowForEachClass() {
    List<PolicyRow> rows = describe(paper(), Task.observing("p", PHASES_HIDDEN)).rows();

    assertThat(rows)
        .extracting(PolicyRow::when)
        .doesNotHaveDuplicates()
        .hasSize(4 + 7 + 10 * 8 + 4)
        .contains(Map.of("broken", 3, "slow.status", "busy", "fast.status", "off"));
  }

  @Test
  void aGroupsRowsCountItsMembersByPhase() {
    Server crew = Server.groupOf("crew", 2, Coxian.erlang(2, 4), new ServerCosts(5, 1, 1));
    Shop shop = new Shop(3, 0, 0.5, List.of(crew), new ShopCosts(100, 0, 0));
    List<PolicyRow> rows = describe(shop, Task.full("full")).rows();
    PolicyRow last = rows.get(rows.size() - 1);

    assertThat(last.when().keySet())
        .containsExactly(
            "broken", "crew.busy", "crew.idle", "crew.off", "crew.phase1", "crew.phase2");
    assertThat(last.counts()).containsEntry("crew", 2);
  }

  @Property(tries = 60, seed = "8")
  void theRowsHoldEveryStateWithItsOwnDecision(@ForAll Random random) {
    Shop shop = PolicyShops.wideShop(random);
    SolvedPolicy solved = solve(shop, Task.full("full"));
    List<PolicyRow> rows = new RowList(solved);
    List<Column> columns = Cases.reachedOrNot(solved).columns();
    int[] next = {0};

    solved.forEachState(
        false,
        (state, decision, reached, rate) -> {
          PolicyRow row = rows.get(next[0]++);
          for (Column column : columns) {
            assertThat(row.when().get(column.name()))
                .hasToString(column.text(column.reader().applyAsDouble(state)));
          }
          assertThat(
                  shop.servers().stream()
                      .map(
                          server ->
                              row.on().contains(server.name())
                                  ? row.counts().getOrDefault(server.name(), 1)
                                  : 0))
              .isEqualTo(decision.on());
          assertThat(
                  row.stopped().values().stream()
                      .flatMap(List::stream)
                      .mapToInt(members -> members)
                      .sum())
              .isEqualTo(
                  decision.stopped().stream()
                      .flatMap(List::stream)
                      .mapToInt(Decision.Stop::members)
                      .sum());
          assertThat(row.order().stream().map(shop::indexOfClass))
              .isEqualTo(shop.classes().size() > 1 ? decision.order() : List.of());
        });

    assertThat(rows.stream().map(PolicyRow::when)).hasSize(next[0]).doesNotHaveDuplicates();
  }

  @Test
  void theQueueMapShowsWhereEachClassComesFirst() {
    Policy.Priority shortOfLathes =
        new Policy.Priority("lathes", Terms.call(Operator.AT_LEAST, Terms.broken("lathes"), 3));
    Task ours = new Task.Evaluate(new Policy("ours", null, List.of(), List.of(shortOfLathes)));
    List<QueueMap> maps = describe(PolicyShops.pressesAndLathes(3), ours).queueMaps();

    assertThat(maps).hasSize(1);
    QueueMap map = maps.get(0);
    assertThat(map.across()).isEqualTo(new QueueMap.Axis("presses", 1, 5));
    assertThat(map.up()).isEqualTo(new QueueMap.Axis("lathes", 1, 5));
    assertThat(map.actions()).containsExactly(List.of("mechanic"));
    assertThat(map.cells().stream().mapToDouble(QueueMap.Cell::share).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(map.cells())
        .filteredOn(cell -> cell.across() == 0 || cell.up() == 0)
        .hasSize(11)
        .allMatch(cell -> cell.first().isEmpty());
    assertThat(map.cells())
        .filteredOn(
            cell -> cell.across() > 0 && cell.up() > 0 && cell.across() < 5 && cell.up() < 5)
        .hasSize(16)
        .allMatch(cell -> cell.first().equals(List.of(cell.up() >= 3 ? "lathes" : "presses")));
  }

  @Test
  void aLongQueueIsMappedInRanges() {
    Shop small = PolicyShops.pressesAndLathes(0);
    List<MachineClass> classes =
        List.of(MachineClass.of("presses", 100, 0, 0.05), small.classes().get(1));
    Shop shop = new Shop(classes, small.servers(), small.costs(), null, Units.NONE);

    QueueMap map = describe(shop, new Task.Evaluate(policy(null))).queueMaps().get(0);

    assertThat(map.across().step()).isEqualTo(3);
    assertThat(map.across().cells()).isLessThanOrEqualTo(32);
    assertThat(map.cells().stream().mapToDouble(QueueMap.Cell::share).sum())
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void theTableNamesStatusesWhereAPhaseSaysNoMore() {
    Expression inAPhase = Terms.call(Operator.AT_LEAST, Terms.phase("contractor"), 1);
    Policy written =
        Terms.policy(
            null, Terms.on("contractor", Terms.brokenFrom(4)), Terms.on("contractor", inAPhase));

    PolicyTable table =
        PolicyShops.describe(PolicyShops.withContractor(), new Task.Evaluate(written)).table();

    assertThat(table.columns()).contains("contractor.status").doesNotContain("contractor.phase");
  }
}
