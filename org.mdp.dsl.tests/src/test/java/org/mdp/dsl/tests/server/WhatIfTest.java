package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhatIfTest extends WithEditor {
  private static final String HABIT =
      """
      param callAt = 4
      policy habit { slow on  fast on when broken >= callAt }
      evaluate habit
      """;

  private JsonObject run(Buffer buffer, String command, Map<String, ?> choices) {
    Map<String, Object> argument = new HashMap<>(choices);
    argument.put("uri", buffer.uri);
    return editor.execute(command, argument);
  }

  private JsonObject solve(Buffer buffer, String task) {
    return run(buffer, "mdpm.solve", Map.of("interactive", true, "task", task));
  }

  private JsonObject whatIf(Buffer buffer, JsonObject last, String name, String value) {
    String summary = last.get("summary").getAsString();
    return run(buffer, "mdpm.whatIf", Map.of("values", Map.of(name, value), "last", summary));
  }

  /** Makes the edits, and gives the text that is then shown. */
  private String edit(Buffer buffer, String command, Map<String, ?> choices) {
    JsonObject answer = run(buffer, command, choices);
    Gson gson = new Gson();
    buffer.apply(List.of(gson.fromJson(answer.get("edits"), TextEdit[].class)));
    return buffer.text(gson.fromJson(answer.get("range"), Range.class));
  }

  private static Document page(JsonObject answer) {
    return Jsoup.parse(answer.get("page").getAsString());
  }

  private static double cost(JsonObject answer) {
    return CommandsTest.firstResult(answer).get("cost").getAsDouble();
  }

  private static void assertRefused(ResponseErrorCode code, String naming, Executable command) {
    assertThatThrownBy(command::execute)
        .hasMessageContaining(naming)
        .isInstanceOfSatisfying(
            ResponseErrorException.class,
            e -> assertThat(e.getResponseError().getCode()).isEqualTo(code.getValue()));
  }

  @Test
  void onlyAClientThatAsksGetsThePageWithFields() {
    Buffer buffer = paper();
    assertThat(buffer.execute("mdpm.solve").keySet()).doesNotContain("page", "summary");
    JsonObject answer = solve(buffer, "full");
    assertThat(page(answer).select("input").eachAttr("name"))
        .containsExactly("spareCount", "lambda");
    assertThat(page(answer).select("#changes *")).isEmpty();
    assertThat(answer.get("html").getAsString()).doesNotContain("what-if");
  }

  @Test
  void aValueIsSolvedForTheLastTaskAndComparedWithTheLastAnswer() {
    Buffer buffer = paper();
    JsonObject answer = whatIf(buffer, solve(buffer, "partial"), "spareCount", "1 + 1");
    assertThat(answer.getAsJsonObject("result").getAsJsonArray("results")).hasSize(1);
    assertThat(cost(answer)).isCloseTo(212.171617, within(1e-4));
    Document page = page(answer);
    assertThat(page.select("#changes [data-task=partial]").text())
        .containsSubsequence("212.17", "182.63", "16%");
    assertThat(page.select("#changes .dearer")).hasSize(1);
    assertThat(page.select("#param-spareCount").attr("value")).isEqualTo("1 + 1");
    assertThat(page.select("output").eachText()).containsExactly("= 2");
    assertThat(buffer.lensTitles()).noneMatch(title -> title.contains("212.17"));
  }

  @Test
  void aChangedThresholdIsNamed() {
    Buffer buffer = editor.open(Shops.PAPER + HABIT);
    Document page = page(whatIf(buffer, solve(buffer, "habit"), "callAt", "3"));
    assertThat(page.select("#changes li p").eachText())
        .anyMatch(line -> line.matches("fast\\D+3\\D+4"))
        .noneMatch(line -> line.contains("slow"));
  }

  @Test
  void aServerThatIsOnItsWayIsNotCalledAgain() {
    Buffer buffer =
        editor.open(
            """
            param callAt = 4
            machines 6 { failure exponential(rate = 1) }
            server own { repair exponential(rate = 2)  switchOff never }
            server agency { repair exponential(rate = 2)  setup exponential(rate = 1) }
            cost { waiting 1 }
            policy habit { agency on when broken >= callAt or agency.status == starting }
            evaluate habit
            """);
    Document page = page(whatIf(buffer, solve(buffer, "habit"), "callAt", "3"));
    assertThat(page.select("#changes li p").eachText())
        .anyMatch(line -> line.matches("agency\\D+3\\D+4"));
  }

  @Test
  void aGroupIsComparedByTheMostMembersThatAreOn() {
    Buffer buffer =
        editor.open(
            """
            param hands = 2
            machines 5 { failure exponential(rate = 1) }
            server crew[4] { repair exponential(rate = 2) }
            cost { waiting 1 }
            policy rota { crew[min(broken, hands)] on }
            evaluate rota
            """);
    Document page = page(whatIf(buffer, solve(buffer, "rota"), "hands", "3"));
    assertThat(page.select("#changes li p").eachText())
        .anyMatch(line -> line.matches("crew\\D+3\\D+3\\D+2\\D+2\\D+"));
  }

  @Test
  void everyPageOfAModelHasTheSameStrictPolicy() {
    Buffer buffer = editor.open(Shops.PAPER + "sweep spareCount in 0..1");
    JsonObject first = solve(buffer, "full");
    JsonObject withoutSweep = whatIf(buffer, first, "spareCount", "2");
    String policy = page(first).select("meta[http-equiv]").attr("content");
    assertThat(policy).startsWith("default-src 'none'").doesNotContain("unsafe", "http", "*");
    assertThat(page(withoutSweep).select("meta[http-equiv]").attr("content")).isEqualTo(policy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[1]", "{}", "{\"parameters\": {}, \"outcomes\": [{}]}"})
  void aSummaryThatCannotBeReadIsPassedOver(String last) {
    JsonObject answer = run(paper(), "mdpm.whatIf", Map.of("values", Map.of(), "last", last));
    assertThat(page(answer).select("#changes *")).isEmpty();
  }

  @Test
  void valuesThatCannotBeSolvedAreRefusedWithTheirPlace() {
    Buffer buffer = paper();
    JsonObject last = solve(buffer, "full");
    ResponseErrorCode failed = ResponseErrorCode.RequestFailed;
    assertRefused(failed, "spareCount", () -> whatIf(buffer, last, "spareCount", "2 +"));
    assertRefused(failed, "spares", () -> whatIf(buffer, last, "spareCount", "-1"));
    assertRefused(ResponseErrorCode.InvalidParams, "values", () -> buffer.execute("mdpm.whatIf"));
  }

  @Test
  void newValuesCancelTheRunBeforeThem() {
    Buffer buffer =
        editor.open(
            "param count = 2000\n"
                + Shops.ENDLESS
                    .replace("machines 2000", "machines count")
                    .replace("1e7", "count ^ 2"));
    CompletableFuture<Object> endless =
        editor.send("mdpm.solve", Map.of("uri", buffer.uri, "interactive", true), "");
    JsonObject answer = run(buffer, "mdpm.whatIf", Map.of("values", Map.of("count", 2)));
    assertThat(cost(answer)).isPositive();
    assertRefused(ResponseErrorCode.RequestCancelled, "", () -> Editor.await(endless));
  }

  @Test
  void writtenValuesGiveTheAnswerThatTheyGaveInTheFields() {
    String sweep = "sweep spareCount\r\n  in 0..1";
    Buffer buffer = editor.open(Shops.PAPER.replace("\n", "\r\n") + sweep + " solve more");
    JsonObject swept = solve(buffer, "more");
    assertThat(page(swept).select("#param-spareCount").attr("placeholder")).isEqualTo("0..1");
    double tried = cost(whatIf(buffer, swept, "spareCount", "2"));

    Map<String, ?> values = Map.of("values", Map.of("spareCount", " 2 // of course"));
    assertThat(edit(buffer, "mdpm.writeValues", values)).isEqualTo("2");
    assertThat(buffer.text())
        .contains("spareCount = 2\r\n", "// sweep spareCount\r\n//   in 0..1\r\n");
    assertThat(cost(solve(buffer, "more"))).isEqualTo(tried);
  }

  @Test
  void nothingButAnExpressionOrAPolicyIsWritten() {
    Buffer buffer = paper();
    Map<String, ?> twoDeclarations = Map.of("values", Map.of("lambda", "1 solve x"));
    assertRefused(
        ResponseErrorCode.RequestFailed,
        "solve x",
        () -> run(buffer, "mdpm.writeValues", twoDeclarations));
    Map<String, ?> unknown = Map.of("values", Map.of("mu", "1"));
    assertRefused(
        ResponseErrorCode.RequestFailed, "mu", () -> run(buffer, "mdpm.writeValues", unknown));
    Map<String, ?> noPolicy = Map.of("policy", "policy p { slow on } param x = 1");
    assertRefused(
        ResponseErrorCode.InvalidParams,
        "policy",
        () -> run(buffer, "mdpm.insertPolicy", noPolicy));
  }

  @Test
  void anInsertedPolicyCostsWhatWasSolvedAndTakesAFreeName() {
    Buffer buffer = editor.open(Shops.PAPER.strip());
    JsonObject solved = solve(buffer, "partial");
    Map<String, ?> rules =
        Map.of("policy", CommandsTest.firstResult(solved).get("rules").getAsString());
    assertThat(edit(buffer, "mdpm.insertPolicy", rules))
        .startsWith("policy partialRules observing");
    assertThat(edit(buffer, "mdpm.insertPolicy", rules)).endsWith("evaluate partialRules2");
    assertThat(buffer.codes()).isEmpty();
    assertThat(cost(solve(buffer, "partialRules2"))).isCloseTo(cost(solved), within(1e-6));
  }

  @Test
  void aModelWithoutTasksIsStillSolvedAfterAnInsertion() {
    Buffer buffer = editor.open(Shops.PAPER.replaceAll("(?m)^(solve|observation) .*", ""));
    edit(buffer, "mdpm.insertPolicy", Map.of("policy", "policy full { slow on }"));
    assertThat(buffer.execute("mdpm.tasks").getAsJsonArray("tasks"))
        .map(task -> task.getAsJsonObject().get("name").getAsString())
        .containsExactly("full", "fullRules");
  }

  @Test
  void aDeclarationIsLocatedByKeywordAndName() {
    Buffer buffer = paper();
    assertThat(edit(buffer, "mdpm.locate", Map.of("declaration", "server:fast"))).isEqualTo("fast");
    assertThat(edit(buffer, "mdpm.locate", Map.of("declaration", "machines")))
        .isEqualTo("machines");
    assertRefused(
        ResponseErrorCode.RequestFailed,
        "gone",
        () -> run(buffer, "mdpm.locate", Map.of("declaration", "server:gone")));
  }

  @Test
  void thePictureHasTheFiguresOfAnAnswerOnlyWhileTheyHold() {
    Buffer buffer = paper();
    String unsolved = picture(buffer);
    assertThat(unsolved).contains("slow", "fast");
    whatIf(buffer, solve(buffer, "full"), "spareCount", "2");
    String solved = picture(buffer);
    assertThat(solved).isNotEqualTo(unsolved);
    assertThat(page(buffer.execute("mdpm.picture")).select(".note").text())
        .contains("spareCount = 2");

    assertThat(picture(buffer.type(Shops.PAPER + " "))).isEqualTo(unsolved);
    edit(buffer, "mdpm.writeValues", Map.of("values", Map.of("spareCount", "2")));
    assertThat(picture(buffer)).isEqualTo(solved);
  }

  @Test
  void thePictureOutlastsAnError() {
    Buffer buffer = paper();
    String valid = picture(buffer);
    buffer.type(Shops.paperWith("0.3", "("));
    assertThat(picture(buffer)).isEqualTo(valid);
    assertThat(page(buffer.execute("mdpm.picture")).select("[data-outdated] .fault")).hasSize(1);
    assertThat(picture(editor.open("machines"))).isEmpty();
  }

  private static String picture(Buffer buffer) {
    return page(buffer.execute("mdpm.picture")).select("svg").text();
  }

  @Test
  void eachFileOfASweepNamesItsPoint() {
    Buffer buffer = editor.open(Shops.PAPER + "sweep spareCount in 0..1");
    assertThat(buffer.execute("mdpm.generate").getAsJsonArray("files"))
        .map(file -> file.getAsJsonObject().get("point").getAsString())
        .containsExactly("spareCount = 0", "spareCount = 1");
  }
}
