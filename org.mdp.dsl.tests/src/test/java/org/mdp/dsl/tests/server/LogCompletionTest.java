package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogCompletionTest extends WithEditor {
  private static final String LOG =
      """
      order,crew,began,done,hours
      4001,own,2024-03-01 08:00,2024-03-01 10:00,2
      4002,hired,2024-03-02 08:00,2024-03-02 11:30,3.5
      4003,own,2024-03-14 09:00,2024-03-14 10:00,1
      """;

  private Buffer fit(Path folder, String arguments) throws IOException {
    Files.writeString(folder.resolve("orders.csv"), LOG);
    return editor.open(
        folder.resolve("shop.mdpm").toUri().toString(),
        "server a { repair fit(" + arguments + ") }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          data = "orders.csv", column = "|"                  ; hours,order,crew,began,done
          start = "b|", data = "orders.csv"                  ; began,done
          data = "orders.csv", end = |                       ; "began","done"
          data = "orders.csv", where = "crew = |"            ; crew = own,crew = hired
          data = "orders.csv", open = ["a = b", "crew!=h|"]  ; crew != own,crew != hired
          data = "orders.csv", badRows = "|"                 ; skip,refuse
          data = |                                           ; "orders.csv"
          """)
  void proposesWhatTheLogHolds(String arguments, String labels, @TempDir Path folder)
      throws IOException {
    assertThat(fit(folder, arguments).labels()).containsExactly(labels.split(",", -1));
  }

  @Test
  void aConditionStartsWithAColumn(@TempDir Path folder) throws IOException {
    Buffer buffer = fit(folder, "data = \"orders.csv\", where = \"cr|\"");
    buffer.apply(List.of(buffer.completion("crew = ").getTextEdit().getLeft()));
    assertThat(buffer.text()).contains("where = \"crew = \"");
  }

  @Test
  void followsTheFileAndSaysNothingOfOneThatIsNoLog(@TempDir Path folder) throws IOException {
    Buffer buffer = fit(folder, "data = \"orders.csv\", column = \"|\"");
    assertThat(buffer.labels()).contains("hours");
    Files.writeString(folder.resolve("orders.csv"), "minutes\n5\n7\n");
    assertThat(buffer.labels()).containsExactly("minutes");
    Files.write(folder.resolve("orders.csv"), new byte[] {'P', 'K', 3, 4, 0});
    assertThat(buffer.labels()).isEmpty();
    Files.delete(folder.resolve("orders.csv"));
    assertThat(buffer.labels()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"sheet, Sheet", "column, hours"})
  void readsAWorkbook(String argument, String first) {
    Path workbook = Path.of("../org.mdp.cli/src/test/resources/logs/log.xlsx").toAbsolutePath();
    String call = "fit(data = \"" + workbook + "\", " + argument + " = \"|\")";
    assertThat(editor.open("server a { repair " + call).labels()).startsWith(first);
  }
}
