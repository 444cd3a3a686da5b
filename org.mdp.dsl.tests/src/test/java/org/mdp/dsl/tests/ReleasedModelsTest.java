package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;

/** What was released must always open, and mean what it meant. */
class ReleasedModelsTest {
  static final Path EVERY_CONSTRUCT = Path.of("src/test/resources/format-1/every-construct.mdpm");

  @Test
  void everyConstructOfFormatOne() throws IOException {
    Compilation compiled = ModelCompiler.compile(EVERY_CONSTRUCT, Map.of());
    SolverInput input = Models.input(compiled);
    Shop shop = input.shop();

    assertThat(compiled.diagnostics())
        .extracting(Diagnostic::code)
        .containsOnly("abandons-repairs");
    assertThat(Models.study(compiled).points())
        .hasSize(6)
        .allMatch(point -> point instanceof Study.Ready);
    assertThat(input.parameters())
        .hasToString("{n=5.0, lambda=0.1, tiny=0.001, técnico=2.0, one=1.0}");
    assertThat(List.of(shop.machines(), shop.spares(), shop.failureRate()))
        .hasToString("[5, 1, 0.1]");
    assertThat(shop.costs()).isEqualTo(new ShopCosts(100, 3, 15));
    assertThat(shop.servers().get(0).costs()).isEqualTo(new ServerCosts(1, 2, 0.001));
    assertThat(shop.servers())
        .map(
            server ->
                String.format(
                    Locale.ROOT,
                    "%s %d %d %.3f",
                    server.name(),
                    server.count(),
                    server.repair().phases(),
                    server.repair().mean()))
        .containsExactly(
            "a 1 1 1.000",
            "b 1 2 0.500",
            "c 1 2 0.833",
            "d 1 2 0.750",
            "e 1 4 0.500",
            "f 1 1 2.000",
            "crew 2 1 0.500");
    assertThat(input.tasks().subList(0, 3))
        .containsExactly(
            Task.full("full"),
            new Task.Solve("textbook", null, Method.VALUE_ITERATION),
            new Task.Solve(
                "blind", new Observation("nothing", List.of(), false), Method.HORDIJK_LOEVE));
    Policy policy = ((Task.Evaluate) input.tasks().get(3)).policy();
    assertThat(policy.observation().everyEvent()).isTrue();
    assertThat(policy.source())
        .isEqualTo(
            """
        policy current observing board {
            a on
            b on when not (a.status == idle or a.status != busy) and true
            crew[broken - 1] on when working < 5
        }""");
  }

  static List<Path> examples() {
    return Models.filesIn("org.mdp.dsl.tests/src/test/resources/format-1/examples", ".mdpm");
  }

  /** Version 1.0.0 computed costs.csv. */
  @ParameterizedTest
  @MethodSource("examples")
  void anExampleKeepsItsCosts(Path file) {
    List<String[]> expected =
        Models.read(file.resolveSibling("costs.csv"))
            .lines()
            .map(row -> row.split(",", -1))
            .filter(row -> file.endsWith(row[0]))
            .toList();

    List<JsonObject> results = Models.solved(file);

    assertThat(results).hasSameSizeAs(expected);
    for (String[] row : expected) {
      JsonObject result = results.get(Integer.parseInt(row[1]));
      double cost = Double.parseDouble(row[3]);
      assertThat(result.get("name").getAsString()).isEqualTo(row[2]);
      assertThat(result.get("cost").getAsDouble()).isCloseTo(cost, within(2e-6 * cost));
    }
  }
}
