package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.cli.Outcome.mdpm;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;

/** Files as the first release wrote them. They must always open, so they are never edited. */
class StoredFormatTest {
  static final Path FOLDER = Path.of("src/test/resources/format-1");

  private static final Path MODEL = FOLDER.resolve("workshop.mdpm");
  private static final Path INPUT = FOLDER.resolve("workshop-1.json");
  private static final Path RESULT = FOLDER.resolve("workshop.result.json");

  @TempDir Path folder;

  @Test
  void theModelStillCostsTheSame() throws IOException {
    Outcome outcome = mdpm("solve", MODEL, "--json", "--policy").exits(1, "spareCount = -1");
    assertThat(outcome.costs()).hasSameSizeAs(stored().results());
    assertCostsAsStored(outcome.costs());
    assertFollows("result", outcome.out());
  }

  @Test
  void theInputStillCostsTheSame() throws IOException {
    Outcome outcome = mdpm("simulate", INPUT, "--json").exits(0);
    assertThat(outcome.costs()).hasSize(5);
    assertCostsAsStored(outcome.costs());
    assertFollows("result", outcome.out());
  }

  @Test
  void theResultsAreStillDrawn() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(mdpm("report", RESULT, "--html", page).exits(0).out()).contains("current");
    assertThat(page).content().contains("Workshop", "técnico");
    assertThat(mdpm("report", RESULT, "--json").exits(0).result()).isEqualTo(stored());
    assertThat(mdpm("report", FOLDER.resolve("simulated.result.json")).exits(0).out())
        .containsIgnoringCase("simulat");
    Outcome rows = mdpm("report", FOLDER.resolve("rows.result.json"), "--json").exits(0);
    assertThat(rows.result().results().get(0).policy().rows()).isNotEmpty();
  }

  @Test
  void theFilesFollowTheSchemas() throws IOException {
    assertFollows("input", Files.readString(INPUT));
    assertFollows("result", Files.readString(RESULT));
  }

  private static ModelResult stored() throws IOException {
    return ResultJson.read(Files.readString(RESULT));
  }

  private static void assertCostsAsStored(List<Double> costs) throws IOException {
    ModelResult stored = stored();
    for (int i = 0; i < costs.size(); i++) {
      double expected = stored.results().get(i).cost().value();
      assertThat(costs.get(i)).isCloseTo(expected, withinPercentage(1e-3));
    }
  }

  private static void assertFollows(String kind, String json) throws IOException {
    try (InputStream schema = ResultJson.class.getResourceAsStream(kind + ".schema.json")) {
      SchemaRegistry registry =
          SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
      assertThat(registry.getSchema(schema, InputFormat.JSON).validate(json, InputFormat.JSON))
          .isEmpty();
    }
  }
}
