package org.mdp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.cli.Outcome.mdpm;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;

/**
 * Files as the release that introduced their format wrote them. They must always open, so they are
 * never edited.
 */
class StoredFormatTest {
  static final Path FOLDER = Path.of("src/test/resources/format-1");

  private static final Path MODEL = FOLDER.resolve("workshop.mdpm");
  private static final Path INPUT = FOLDER.resolve("workshop-1.json");
  private static final Path RESULT = FOLDER.resolve("workshop.result.json");
  private static final Path NAMES = FOLDER.resolve("names.mdpm");
  private static final Path WIDE = FOLDER.resolveSibling("format-2");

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

  @Test
  void wordsThatGainedAMeaningAreStillNamesAndNoColumnHasMoved() throws IOException {
    Path csv = folder.resolve("names.csv");
    mdpm("solve", NAMES, "--csv", csv).exits(0);
    List<String> old = Files.readAllLines(FOLDER.resolve("names.csv"));
    List<String> now = Files.readAllLines(csv);
    assertThat(now).hasSameSizeAs(old);
    assertThat(now.get(0)).startsWith(old.get(0));
    String[] columns = old.get(0).split(",", -1);
    for (int row = 1; row < old.size(); row++) {
      String[] before = old.get(row).split(",", -1);
      String[] after = now.get(row).split(",", -1);
      // The last column is a message.
      for (int i = 0; i < columns.length - 1; i++) {
        if (before[i].matches("[-0-9].*")) {
          assertThat(Double.parseDouble(after[i]))
              .as(columns[i])
              .isCloseTo(Double.parseDouble(before[i]), within(1e-4));
        } else {
          assertThat(after[i]).as(columns[i]).isEqualTo(before[i]);
        }
      }
    }
  }

  @Test
  void jsonStillHasEveryKeyAndTheSameFormat() throws IOException {
    assertKeepsKeys(FOLDER.resolve("names.result.json"), mdpm("solve", NAMES, "--json").out());
    assertKeepsKeys(
        FOLDER.resolve("fit.json"),
        mdpm("fit", FOLDER.resolve("synthetic-repairs.csv"), "--column", "hours", "--json").out());
    mdpm("generate", MODEL, "--out", folder);
    assertKeepsKeys(INPUT, Files.readString(folder.resolve("workshop-1.json")));
  }

  @Test
  void everyOptionIsStillThere() throws IOException {
    for (String line : Files.readAllLines(FOLDER.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" "));
      assertThat(mdpm(words.get(0), "--help").exits(0).out().split("[\\s,=]+")).containsAll(words);
    }
  }

  @Test
  void anOldResultMergesWithANewOne() throws IOException {
    Path added =
        Models.write(folder, "new.json", mdpm("solve", NAMES, "--set", "down=3", "--json").out());
    Path page = folder.resolve("page.html");
    Outcome merged =
        mdpm(
            "report",
            FOLDER.resolve("names.result.json"),
            added,
            "--json",
            "--html",
            page,
            "--csv",
            folder.resolve("all.csv"));
    assertThat(merged.exits(0, "fingerprint").costs()).hasSize(9);
    assertThat(merged.result().results())
        .endsWith(ResultJson.read(Files.readString(added)).results().get(2));
    assertFollows("result", merged.out());
  }

  @Test
  void formatTwoStillOpensAndCostsTheSame() throws IOException {
    Path stored = WIDE.resolve("cell.result.json");
    Outcome old = mdpm("report", stored, "--json", "--html", folder.resolve("page.html")).exits(0);
    assertThat(old.result()).isEqualTo(ResultJson.read(Files.readString(stored)));
    Outcome now = mdpm("solve", WIDE.resolve("cell.mdpm"), "--json").exits(0);
    assertClose(now.costs(), old.costs());
    assertClose(
        mdpm("solve", WIDE.resolve("cell-2.json"), "--json").costs(), old.costs().subList(2, 4));
    assertKeepsKeys(stored, now.out());
    assertThat(now.result().fingerprint()).isEqualTo(old.result().fingerprint());
    assertFollows("input", Files.readString(WIDE.resolve("cell-2.json")));
    assertFollows("result", Files.readString(stored));
  }

  @Test
  void theSchemaNamesEveryKeyOfAWideResult() throws IOException {
    Path model = WIDE.resolve("cell.mdpm");
    assertFollows("result", mdpm("solve", model, "--json", "--policy").exits(0).out());
    assertFollows(
        "result",
        mdpm("simulate", model, "--json", "--set", "stock=1", "--task", "today").exits(0).out());
  }

  @Test
  void widePointsThatAreSolvedApartMergeIntoWhatOneRunGives() throws IOException {
    Path model = WIDE.resolve("cell.mdpm");
    List<Object> line = new ArrayList<>(List.of("report", "--json"));
    for (String input : mdpm("generate", model, "--out", folder).exits(0).out().lines().toList()) {
      line.add(
          2, Files.writeString(Path.of(input + ".result"), mdpm("solve", input, "--json").out()));
    }
    ModelResult merged = mdpm(line.toArray()).exits(0).result();
    assertThat(merged)
        .usingRecursiveComparison()
        .ignoringFields("results.run.seconds")
        .isEqualTo(mdpm("solve", model, "--json").result());
  }

  private static void assertClose(List<Double> costs, List<Double> expected) {
    assertThat(costs)
        .zipSatisfy(
            expected, (cost, old) -> assertThat(cost).isCloseTo(old, withinPercentage(1e-3)));
  }

  private static void assertKeepsKeys(Path stored, String json) throws IOException {
    JsonObject old = JsonParser.parseString(Files.readString(stored)).getAsJsonObject();
    JsonObject now = JsonParser.parseString(json).getAsJsonObject();
    assertThat(now.get("format")).isEqualTo(old.get("format"));
    assertThat(keysIn(now).toList()).containsAll(keysIn(old).distinct().toList());
  }

  /** Each with the keys that lead to it. */
  private static Stream<String> keysIn(JsonElement value) {
    if (value instanceof JsonObject object) {
      return object.keySet().stream()
          .flatMap(
              key ->
                  Stream.concat(
                      Stream.of(key), keysIn(object.get(key)).map(inner -> key + "." + inner)));
    }
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream().flatMap(StoredFormatTest::keysIn)
        : Stream.of();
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
      String text = new String(schema.readAllBytes(), UTF_8);
      // The schema of results is open. A closed copy shows that it names every key.
      String strict =
          kind.equals("result")
              ? text.replace("\"properties\":", "\"additionalProperties\": false, \"properties\":")
              : text;
      assertThat(registry.getSchema(strict, InputFormat.JSON).validate(json, InputFormat.JSON))
          .isEmpty();
    }
  }
}
