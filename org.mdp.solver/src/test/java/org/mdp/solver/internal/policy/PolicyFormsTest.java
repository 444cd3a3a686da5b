package org.mdp.solver.internal.policy;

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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;

/** Reads the table, the map and the rows as a person would, and compares them with the policy. */
class PolicyFormsTest {
  private static SolvedPolicy randomPolicy(long seed) {
    Random random = new Random(seed);
    Shop shop = PolicyShops.shop(random);
    return solve(shop, PolicyShops.task(random, shop));
  }

  private static List<String> words(Shop shop, ShopState state, Decision decision) {
    ActionList actions = new ActionList(shop);
    return actions.words(actions.numberOf(state, decision));
  }

  private static boolean matches(String cell, Column column, ShopState state) {
    double value = column.reader().applyAsDouble(state);
    int dots = cell.indexOf("..");
    if (dots > 0) {
      return Double.parseDouble(cell.substring(0, dots)) <= value
          && value <= Double.parseDouble(cell.substring(dots + 2));
    }
    return cell.equals("any")
        || List.of(cell.split(", ")).contains(Column.text(column.type(), value));
  }

  @Property(tries = 80, seed = "3")
  void oneRowOfTheTableSaysWhatToDoInEachStateReached(@ForAll long seed) {
    SolvedPolicy solved = randomPolicy(seed);
    PolicyTable table = TableWriter.write(Cases.reachedBy(solved));
    List<Column> columns = Column.seenBy(solved.shop(), solved.observation());
    double[] rates = new double[table.rows().size() + 1];

    solved.forEachState(
        true,
        (state, decision, reached, rate) -> {
          List<PolicyTable.Row> rows = new ArrayList<>(table.rows());
          for (String name : table.columns()) {
            Column column = columns.get(Column.positionOf(columns, name));
            int cell = table.columns().indexOf(name);
            rows.removeIf(row -> !matches(row.when().get(cell), column, state));
          }
          assertThat(rows).hasSizeBetween(table.omittedRows() > 0 ? 0 : 1, 1);
          rates[table.rows().size()] += rate;
          for (PolicyTable.Row row : rows) {
            assertThat(row.on()).isEqualTo(words(solved.shop(), state, decision));
            rates[table.rows().indexOf(row)] += rate;
          }
        });

    for (int row = 0; row < table.rows().size(); row++) {
      assertThat(table.rows().get(row).share())
          .isCloseTo(rates[row] / rates[table.rows().size()], within(1e-12));
    }
  }

  @Property(tries = 60, seed = "4")
  void theMapShowsEveryDecisionReachedAndGreysTheRest(@ForAll long seed) {
    SolvedPolicy solved = randomPolicy(seed);
    PolicyMap map = MapWriter.write(solved.shop(), Cases.statesReachedBy(solved));
    Set<List<Object>> expected = new HashSet<>();
    Set<List<String>> statusesReached = new HashSet<>();
    solved.forEachState(
        true,
        (state, decision, reached, rate) -> {
          List<String> statuses = statuses(solved.shop(), state);
          statusesReached.add(statuses);
          if (map.rows().stream().anyMatch(row -> row.statuses().equals(statuses))) {
            expected.add(List.of(statuses, state.broken(), words(solved.shop(), state, decision)));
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
            shown.add(List.of(row.statuses(), broken, map.actions().get(action)));
          }
        }
      }
    }
    assertThat(shown).isEqualTo(expected);
    assertThat(cells).isEqualTo(possibleCells(solved.shop(), map));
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
      String counts = state.busy(i) + " busy, " + state.idle(i) + " idle";
      statuses.add(
          shop.servers().get(i).group() && state.busy(i) + state.idle(i) > 0
              ? counts.replace("0 busy, ", "").replace(", 0 idle", "")
              : state.status(i).word());
    }
    return statuses;
  }

  @Test
  void aThresholdTakesTwoRowsAndOneColumn() {
    Task ours = new Task.Evaluate(policy(null, on("slow"), on("fast", brokenFrom(3))));
    PolicyTable table = describe(solve(paper(), ours)).table();

    assertThat(table.columns()).containsExactly("broken");
    assertThat(table.rows())
        .extracting(row -> row.when() + " " + row.on())
        .containsExactly("[0..2] [slow]", "[3..12] [slow, fast]");
  }

  @Test
  void fullInformationHasARowForEachState() {
    List<PolicyRow> rows = describe(solve(paper(), Task.full("full"))).rows();

    assertThat(rows).hasSize(599).doesNotHaveDuplicates();
    assertThat(rows.get(0).when().keySet())
        .containsExactly("broken", "slow.status", "slow.phase", "fast.status", "fast.phase");
    assertThat(rows)
        .filteredOn(row -> (Integer) row.when().get("broken") >= 4)
        .allMatch(row -> row.on().equals(List.of("slow", "fast")));
  }

  @Test
  void anObservationHasARowForEachClass() {
    List<PolicyRow> rows = describe(solve(paper(), Task.observing("p", PHASES_HIDDEN))).rows();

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
    List<PolicyRow> rows = describe(solve(shop, Task.full("full"))).rows();
    PolicyRow last = rows.get(rows.size() - 1);

    assertThat(last.when().keySet())
        .containsExactly(
            "broken", "crew.busy", "crew.idle", "crew.off", "crew.phase1", "crew.phase2");
    assertThat(last.counts()).containsEntry("crew", 2);
  }
}
