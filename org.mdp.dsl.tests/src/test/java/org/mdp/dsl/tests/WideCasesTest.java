package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.options.SolveOptions;

/** From models to the figures of their JSON results. cases/README.md names every source. */
class WideCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final double TOLERANCE = 2e-6;

  /** Enough for a policy and a bound, where the reference's own search did not close. */
  private static final int OPEN_CASE_NODES = 200;

  private static final Map<String, JsonObject> SOLVED = new ConcurrentHashMap<>();

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvFileSource(resources = "/cases/wide/expected.csv", numLinesToSkip = 1)
  void syntheticShops(String model, String task, String key, double lowest, double highest) {
    check("wide/" + model, task, key, lowest, highest);
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvFileSource(resources = "/cases/published/expected.csv", numLinesToSkip = 1)
  void publishedProblems(String model, String task, String key, double lowest, double highest) {
    check("published/" + model, task, key, lowest, highest);
  }

  @Test
  void nortelsSpareCardsNeedEightSpares() {
    List<JsonObject> results = Models.solved(CASES.resolve("published/spare-cards.mdpm"));
    double[] expected = {0.023657, 0.339811, 0.766849, 0.945107, 0.989495};

    for (int i = 0; i < expected.length; i++) {
      assertThat(figure(results.get(i), "horizon.reliability"))
          .isCloseTo(expected[i], within(1e-6));
    }
    assertThat(results)
        .map(result -> result.get("meetsRequirements").getAsBoolean())
        .containsExactly(false, false, false, true, true, true);
  }

  @Test
  void simPysMachineShopComesNearTakacsFormula() {
    JsonObject result = Models.solved(CASES.resolve("published/fixed-repair.mdpm")).get(0);

    assertThat(figure(result, "measures.availability")).isCloseTo(0.821003, within(0.003));
  }

  private static void check(String model, String task, String key, double lowest, double highest) {
    boolean open = key.equals("cost") && lowest < highest;
    JsonObject result = SOLVED.computeIfAbsent(model + task, unused -> solve(model, task, open));

    assertThat(figure(result, key)).isGreaterThanOrEqualTo(lowest * (1 - TOLERANCE));
    assertThat(figure(result, open ? "lowerBound" : key))
        .isLessThanOrEqualTo(highest * (1 + TOLERANCE));
    assertThat(result.get("status").getAsString())
        .isIn("optimal", "evaluated", open ? "bounded" : "optimal");
    if (result.get("status").getAsString().equals("optimal")) {
      assertThat(figure(result, key)).isLessThanOrEqualTo(highest * (1 + TOLERANCE));
    }
  }

  private static JsonObject solve(String model, String task, boolean open) {
    SolverInput input = Models.input(Models.read(CASES.resolve(model)));
    SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10));
    List<Task> chosen = input.tasks().stream().filter(one -> one.name().equals(task)).toList();
    return Models.results(
            input.withTasks(chosen), open ? options.withIterationLimit(OPEN_CASE_NODES) : options)
        .get(0);
  }

  private static double figure(JsonObject result, String key) {
    JsonElement value = result;
    for (String step : key.split("\\.", -1)) {
      value = value.getAsJsonObject().get(step);
      assertThat(value).as(key).isNotNull();
    }
    return value.getAsDouble();
  }
}
