package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest extends WithEditor {
  /** Moved into place, so that the server never sees half of it. */
  private static void save(Path folder, String log) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("new"), log),
        folder.resolve("times.csv"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  @Test
  void aFitFollowsItsFileWithoutAWordFromTheClient(@TempDir Path folder) throws IOException {
    Buffer buffer = editor.open(folder.resolve("shop.mdpm").toUri().toString(), Shops.FITTED);
    assertThat(buffer.codes()).containsExactly("bad-data");

    save(folder, "hours\n1\n2\n3\n1.5\n2.5\n");
    assertThat(buffer.codes()).isEmpty();
    assertThat(buffer.at("f|it(").hover())
        .contains("Repair time: mean 2,", "5 times in `times.csv`");
    buffer.execute("mdpm.solve");
    assertThat(buffer.lensTitles()).anyMatch(title -> title.startsWith("cost "));

    save(folder, "hours\n2\n4\n6\n3\n5\n");
    assertThat(buffer.codes()).isEmpty();
    assertThat(buffer.hover()).contains("Repair time: mean 4,");
    assertThat(buffer.lensTitles()).anyMatch(title -> title.startsWith("stale: "));
  }

  @ParameterizedTest
  @CsvSource({
    "'a 50%', /a%2050%25",
    "'a 50%', '/a 50%'",
    "'b%20c', /b%2520c",
    "'d+e #1', /d%2Be%20%231"
  })
  void findsDataHoweverTheClientEscapesAndWritesNothing(
      String name, String spelling, @TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve(name));
    save(folder, "hours\n1\n2\n3\n1.5\n2.5\n");
    String uri = root.toUri().toString().replaceFirst("/$", "") + spelling + "/shop.mdpm";
    Buffer buffer = editor.open(uri, Shops.FITTED);
    assertThat(buffer.codes()).isEmpty();
    buffer.execute("mdpm.solve");
    assertThat(buffer.execute("mdpm.generate").toString()).contains("\"name\":\"shop.json\"");
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(files).containsExactlyInAnyOrder(root, folder, folder.resolve("times.csv"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdpm.solve", "mdpm.generate"})
  void anAnswerNamesTheDataThatNoExportMayReplace(String command, @TempDir Path folder)
      throws IOException {
    save(folder, "hours\n1\n2\n3\n1.5\n2.5\n");
    String twice = Shops.FITTED + "server b { repair fit(data = \"times.csv\", phases = 1) }";
    Buffer buffer = editor.open(folder.resolve("shop.mdpm").toUri().toString(), twice);
    assertThat(buffer.execute(command).getAsJsonArray("dataFiles"))
        .map(JsonElement::getAsString)
        .containsExactly(folder.resolve("times.csv").toUri().toString());
  }

  @Test
  void anUnsavedModelIsToldToBeSaved() {
    assertThat(editor.open(Shops.FITTED).diagnostics().get(0).getMessage().getLeft())
        .contains("save the model first");
  }
}
