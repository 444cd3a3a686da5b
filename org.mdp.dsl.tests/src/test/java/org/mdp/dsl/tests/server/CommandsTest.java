package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.StarterModel;
import org.mdp.solver.json.InputJson;

class CommandsTest extends WithEditor {
  static JsonObject firstResult(JsonObject answer) {
    return answer.getAsJsonObject("result").getAsJsonArray("results").get(0).getAsJsonObject();
  }

  private static List<String> fields(JsonArray objects, String field) {
    return objects.asList().stream()
        .map(each -> each.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  private Object click(Command lens) {
    return Editor.await(
        editor
            .server
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams(lens.getCommand(), lens.getArguments())));
  }

  @Test
  void solvesThePapersModel() {
    JsonObject answer = paper().execute("mdpm.solve");
    assertThat(firstResult(answer).get("cost").getAsDouble()).isCloseTo(181.977443, within(1e-4));
    assertThat(answer.get("text").getAsString()).contains("181.98", "182.63");
    assertThat(answer.get("html").getAsString()).contains("<html", "181.98");
    assertThat(answer.get("csv").getAsString()).contains("partial");
  }

  @Test
  void solvesOneTaskOfTheUnsavedText() {
    Buffer buffer = paper().type(Shops.paperWith("spareCount = 4", "spareCount = 2"));
    JsonObject answer = editor.execute("mdpm.solve", Map.of("uri", buffer.uri, "task", "partial"));
    assertThat(answer.getAsJsonObject("result").getAsJsonArray("results")).hasSize(1);
    assertThat(firstResult(answer).get("cost").getAsDouble()).isCloseTo(212.171617, within(1e-4));
  }

  @Test
  void simulatesFromTheSeedGiven() {
    String uri = editor.open(StarterModel.text()).uri;
    JsonObject answer =
        editor.execute("mdpm.simulate", Map.of("uri", uri, "task", "current", "seed", 7));
    assertThat(firstResult(answer).getAsJsonObject("simulation").get("seed").getAsLong())
        .isEqualTo(7);
  }

  @Test
  void aLensSolvesItsTaskAndItsCostGoesStale() {
    Buffer buffer = paper();
    assertThat(buffer.lensTitles()).hasSize(9).containsOnly("Solve", "Simulate", "Generate");
    editor.inbox.lensRefreshes.clear();
    Command solve = buffer.lenses().get(6);
    click(solve);
    assertThat(editor.inbox.lensRefreshes).isNotEmpty();
    assertThat(buffer.lensTitles())
        .hasSize(10)
        .last()
        .asString()
        .isEqualTo("cost 182.63 (optimal)");
    assertThat(buffer.type(Shops.PAPER + " ").lensTitles())
        .last()
        .asString()
        .startsWith("stale: cost 182.63");
  }

  @Test
  void theLensOfASweepNamesItsCheapestPoint() {
    Buffer buffer = editor.open(Shops.PAPER + "sweep spareCount in 0..2");
    editor.execute("mdpm.solve", Map.of("uri", buffer.uri, "task", "full"));
    assertThat(buffer.lensTitles().get(6))
        .startsWith("cost 208.23")
        .endsWith("at spareCount = 2, the cheapest of 3 points solved (cost still falling)");
  }

  @Test
  void listsTasksEvenBesideErrors() {
    JsonArray tasks = paperWith("0.3", "(").execute("mdpm.tasks").getAsJsonArray("tasks");
    assertThat(fields(tasks, "name")).containsExactly("full", "partial");
    assertThat(
            fields(editor.open(Shops.FITTED).execute("mdpm.tasks").getAsJsonArray("tasks"), "name"))
        .containsExactly("full");
  }

  @Test
  void aPolicyNamedLikeATaskHasItsOwnLens() {
    Buffer buffer = editor.open(Shops.PAPER + "policy full { slow on  fast on }\nevaluate full");
    Command solve = buffer.lenses().get(9);
    Object answer = click(solve);
    assertThat(firstResult(Editor.json(answer)).get("cost").getAsDouble())
        .isCloseTo(215.771154, within(1e-4));
    assertThat(buffer.lensTitles()).hasSize(13).last().asString().startsWith("cost 215.77");
  }

  @Test
  void generatesAnInputForEachValidPoint() {
    JsonArray files =
        editor
            .open(Shops.PAPER + "sweep spareCount in [1, -1, 3]")
            .execute("mdpm.generate")
            .getAsJsonArray("files");
    assertThat(fields(files, "name")).containsExactly("RepairShop-1.json", "RepairShop-3.json");
    assertThat(InputJson.read(fields(files, "content").get(1)).shop().spares()).isEqualTo(3);

    assertThat(editor.inbox.log).singleElement().asString().contains("point 2");
  }

  @Test
  void anInputHasTheFingerprintThatTheCommandLineGivesIt() {
    JsonArray files = editor.open(Shops.WIDE).execute("mdpm.generate").getAsJsonArray("files");

    assertThat(InputJson.readStudy(fields(files, "content").get(0)).fingerprint())
        .isNotNull()
        .isEqualTo(
            ModelCompiler.compile(Shops.WIDE, null, Map.of()).study().orElseThrow().fingerprint());
  }

  @ParameterizedTest
  @CsvSource({
    "prism, , RepairShop.prism, endmodule",
    "prism, partial, RepairShop-partial.prism, endmodule",
    "drn, , RepairShop.drn, '@type: MDP'",
    "drn, full, RepairShop-full.drn, '@type: DTMC'"
  })
  void exportsForOtherTools(String format, String task, String name, String mark) {
    Map<String, String> argument = new HashMap<>(Map.of("uri", paper().uri, "format", format));
    argument.put("task", task);
    JsonArray files = editor.execute("mdpm.generate", argument).getAsJsonArray("files");
    assertThat(fields(files, "name")).containsExactly(name);
    assertThat(fields(files, "content").get(0)).contains(mark);
  }

  @Test
  void givesTheStarterModelAName() {
    assertThat(editor.execute("mdpm.new", Map.of()).get("text").getAsString())
        .isEqualTo(StarterModel.text());
    String named =
        editor.execute("mdpm.new", Map.of("name", "2 Müller-Line.mdpm")).get("text").getAsString();
    assertThat(named).contains("model MüllerLine\n");
    assertThat(editor.open(named).codes()).isEmpty();
  }

  @Test
  void aModelWithErrorsIsRefusedPlainly() {
    assertThatThrownBy(() -> paperWith("rate = lambda", "rate = lamda").execute("mdpm.solve"))
        .hasMessageContainingAll("line 9", "'lambda'");
  }

  @ParameterizedTest
  @CsvSource({
    "mdpm.solve, task, nope, full and partial",
    "mdpm.solve, timeLimit, soon, timeLimit",
    "mdpm.simulate, seed, lucky, seed",
    "mdpm.generate, format, pdf, 'json, prism or drn'",
    "mdpm.solve, uri, file:///closed.mdpm, closed.mdpm",
    "mdpm.guess, task, full, mdpm.guess"
  })
  void wrongArgumentsAreNamed(String command, String field, String value, String message) {
    Map<String, String> argument = new HashMap<>(Map.of("uri", paper().uri));
    argument.put(field, value);
    assertThatThrownBy(() -> editor.execute(command, argument))
        .hasMessageContaining(message)
        .extracting(e -> ((ResponseErrorException) e).getResponseError().getCode())
        .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
  }
}
