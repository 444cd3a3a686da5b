package org.mdp.solver.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;

class InputJsonTest {
  static final String SMALLEST =
      """
      {"format": 1, "model": "M",
       "shop": {"machines": 2, "failureRate": 0.5,
        "servers": [{"name": "a", "repair": {"rates": [3]}}]},
       "tasks": [{"name": "full"}]}
      """;

  @Test
  void readsBackWhatItWrote() {
    assertThat(InputJson.read(InputJson.write(Samples.input()))).isEqualTo(Samples.input());
  }

  @Test
  void writesListsOnOneLineAndWholeNumbersPlainly() {
    assertThat(InputJson.write(Samples.input()))
        .startsWith("{\n  \"format\": 1,\n")
        .contains("\"rates\": [8, 8],", "\"active\": 1e-7", "\"repairing\": 1e20", "técnico")
        .contains("\"count\": [\"-\", \"broken\", [\"-\", -2]]");
  }

  @Test
  void whatIsLeftOutIsZero() {
    Server server = Server.single("a", Coxian.exponential(3), new ServerCosts(0, 0, 0));
    Shop shop = new Shop(2, 0, 0.5, List.of(server), new ShopCosts(0, 0, 0));
    assertThat(InputJson.read(SMALLEST)).isEqualTo(SolverInput.of("M", shop, Task.full("full")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "format": 1   | "format": 3, "new": 0     | 1 |  2 | format 3, but this version of mdpm reads only formats up to 2
          "format": 1,  | ``                        | 1 |  1 | it has no "format"
          "machines": 2 | "machine": 2              | 2 | 11 | shop.machine: unknown key; here the keys are "machines"
          "machines": 2 | "machines": 2.5           | 2 | 11 | shop.machines: expected a whole number
          "machines": 2 | "machines": "2"           | 2 | 11 | expected a number, not "2"
          "machines": 2 | "machines": 1e999         | 2 | 23 | this number is too large
          "machines": 2 | "spares": 2               | 2 |  2 | shop: "machines" is missing
          "machines": 2 | "spares": 2, "spares": 3  | 2 | 24 | "spares" is given twice
          0.5           | 0,5                       | 2 | 43 | not valid JSON
          0.5           | NaN                       | 2 | 40 | not valid JSON
          [3]           | [-3]                      | 3 | 29 | shop.servers[0].repair: a repair rate must be a positive
          "full"}       | "full", "method": "fast"} | 4 | 29 | expected one of "best", "valueIteration", "hordijkLoeve"
          "full"}]}     | "full"}]} x               | 4 | 31 | more text after the end
          "full"}]}     | "full"}]} {}              | 4 | 31 | a second one starts here
          "full"}]}     | "full"}                   | 5 |  1 | stops short
          "full"}       | "p", "rules": [{"server": "a", "when": ["=>"]}]} | 4 | 61 | tasks[0].rules[0].when[0]: expected an operator
          """)
  void locatesAnError(String from, String to, int line, int column, String message) {
    String text = SMALLEST.replace(from, to);
    var error = assertThrows(InvalidJsonException.class, () -> InputJson.read(text));
    assertThat(error).hasMessageContaining(message);
    assertThat(List.of(error.line(), error.column())).containsExactly(line, column);
  }

  @Test
  void tellsAResultFromAnInput() {
    assertThatThrownBy(() -> InputJson.read(ResultJson.write(Samples.result())))
        .hasMessageContaining("this is a result");
  }

  @Test
  void keepsTheDeepestExpression() {
    Expression deepest = Expression.ShopValue.BROKEN;
    for (int depth = 1; depth < Limits.EXPRESSION_DEPTH; depth++) {
      deepest = Expression.call(Operator.ABS, deepest);
    }
    Task task = Task.observing("t", new Observation("o", List.of(deepest), false));
    SolverInput input = Samples.input().withTasks(List.of(task));
    assertThat(InputJson.read(InputJson.write(input))).isEqualTo(input);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> InputJson.read("[".repeat(1_000_000)))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining("nested at most 250 deep");
  }

  @Test
  void refusesMoreValuesThanTheHeapHolds() {
    assertThatThrownBy(() -> JsonText.parse("[" + "{},".repeat(100_000) + "0]", 4_000_000))
        .isInstanceOf(InvalidJsonException.class)
        .hasMessageContaining("too many values");
  }
}
