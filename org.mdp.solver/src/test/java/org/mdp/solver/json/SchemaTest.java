package org.mdp.solver.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private static final String INPUT = InputJson.write(Samples.input());
  private static final String RESULT = ResultJson.write(Samples.result());

  static String schema(String kind) throws IOException {
    try (InputStream in = InputJson.class.getResourceAsStream(kind + ".schema.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static List<String> violations(String schema, String json) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema, InputFormat.JSON)
        .validate(json, InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  @Test
  void inputsFollowTheirSchema() throws IOException {
    assertThat(violations(schema("input"), INPUT)).isEmpty();
    assertThat(violations(schema("input"), InputJsonTest.SMALLEST)).isEmpty();
  }

  @Test
  void theInputSchemaRefusesWhatTheReaderDoes() throws IOException {
    assertThat(violations(schema("input"), INPUT.replace("\"waiting\"", "\"wait\""))).isNotEmpty();
    assertThat(violations(schema("input"), INPUT.replace("\"or\"", "\"xor\""))).isNotEmpty();
    assertThat(violations(schema("input"), RESULT)).isNotEmpty();
  }

  @Test
  void resultsFollowTheirSchema() throws IOException {
    assertThat(violations(schema("result"), RESULT)).isEmpty();
    assertThat(violations(schema("result"), RESULT.replace("\"lowerBound\"", "\"low\"")))
        .isNotEmpty();
  }

  /** The schema is open, so that keys can be added; a closed copy shows that it names them all. */
  @Test
  void theResultSchemaNamesEveryKey() throws IOException {
    String closed =
        Pattern.compile("\"properties\":")
            .matcher(schema("result"))
            .replaceAll("\"additionalProperties\": false, \"properties\":");
    assertThat(violations(closed, RESULT)).isEmpty();
    assertThat(violations(closed, ResultJson.write(WideSamples.result()))).isEmpty();
  }

  @Test
  void formatTwoIsReadBackAndFollowsItsSchema() throws IOException {
    String input = InputJson.write(WideSamples.input(), "c0ffee");
    assertThat(input).startsWith("{\n  \"format\": 2,");
    assertThat(InputJson.read(input)).isEqualTo(WideSamples.input());
    assertThat(InputJson.readStudy(input).fingerprint()).isEqualTo("c0ffee");
    assertThat(violations(schema("input"), input)).isEmpty();
    assertThat(violations(schema("input"), input.replace("failsWhen", "fails"))).isNotEmpty();
    assertThat(violations(schema("input"), input.replace("timeUnit", "spares"))).isNotEmpty();
    String result = ResultJson.write(WideSamples.result());
    assertThat(result).startsWith("{\"format\": 2,");
    assertThat(ResultJson.read(result)).isEqualTo(WideSamples.result());
  }

  @Test
  void formatOneHasNoKeyThatItsFirstReaderWouldRefuse() {
    assertThat(InputJson.write(Samples.input(), "c0ffee")).isEqualTo(INPUT);
  }
}
