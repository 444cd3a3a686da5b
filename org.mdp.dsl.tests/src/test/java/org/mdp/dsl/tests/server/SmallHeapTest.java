package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A server process with 64 MB, in the C locale. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SmallHeapTest {
  private Editor editor;
  private Process server;

  @BeforeAll
  void start() throws IOException {
    ProcessBuilder builder =
        ServerProcess.with("-Xmx64m", "-XX:TieredStopAtLevel=1", "-XX:+UseG1GC");
    builder.environment().put("LC_ALL", "C");
    server = builder.start();
    editor = Editor.attach(server, Editor.CAPABLE);
  }

  @AfterEach
  void itStillSolves() {
    Buffer buffer = editor.open(Shops.PAPER);
    assertThat(buffer.execute("mdpm.solve").get("text").getAsString()).contains("181.98");
    buffer.close();
  }

  @AfterAll
  void itHasPrintedNoTrace() throws IOException {
    editor.close();
    assertThat(new String(server.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .doesNotContain("\tat ");
  }

  @Test
  void aDocumentLargerThanTheHeapGetsADiagnosticAndCanBeMended() {
    Buffer buffer = editor.open("// \"ü\" 🔧 and so on\n".repeat(3_000_000));
    assertThat(buffer.codes()).containsExactly("limit-exceeded");
    assertThat(buffer.colours()).isEmpty();
    assertThat(buffer.type(Shops.PAPER).codes()).isEmpty();
  }

  @Test
  void aShopThatIsTooLargeIsAFailureInTheResult() {
    Buffer buffer = editor.open(Shops.paperWith("machines 8", "machines 1000000"));
    assertThat(buffer.execute("mdpm.solve").get("text").getAsString()).contains("too large");
    assertThat(buffer.lensTitles()).contains("no result: too large");
  }

  @Test
  void anExportThatIsTooLargePointsToTheCommandLine() {
    String uri = editor.open(Shops.paperWith("machines 8", "machines 300")).uri;
    assertThatThrownBy(() -> editor.execute("mdpm.generate", Map.of("uri", uri, "format", "drn")))
        .hasMessageContaining("'mdpm generate' writes them");
  }

  @Test
  void runningOutOfMemoryIsAPlainError(@TempDir Path folder) throws IOException {
    // The log is within every limit, but its rows do not fit in this heap.
    StringBuilder log = new StringBuilder("hours\n");
    for (int row = 0; row < 999_000; row++) {
      log.append(1 + row % 7).append('.').append(row).append('\n');
    }
    Files.writeString(folder.resolve("times.csv"), log);
    Buffer buffer = editor.open(folder.toUri() + "shop.mdpm", Shops.FITTED);

    assertThatThrownBy(() -> buffer.execute("mdpm.solve")).hasMessageContaining("ran out of");
  }

  @Test
  void findsDataInAFolderThatTheLocaleCannotSpell(@TempDir Path root) throws IOException {
    String folder = root.toUri() + "M%C3%BCller%2050%25/";
    Path log = Files.createDirectory(Path.of(java.net.URI.create(folder))).resolve("times.csv");
    Files.writeString(log, "hours\n1\n2\n3\n1.5\n2.5\n");
    Buffer buffer = editor.open(folder + "shop.mdpm", Shops.FITTED);
    assertThat(buffer.codes()).isEmpty();
    assertThat(buffer.execute("mdpm.solve").get("text").getAsString()).contains("times.csv");
  }
}
