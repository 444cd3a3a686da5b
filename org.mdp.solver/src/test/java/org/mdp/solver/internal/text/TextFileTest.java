package org.mdp.solver.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.text.InvalidFileException;

class TextFileTest {
  private static final String TEXT = "server técnico // 5 €\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void readsAndWritesBackEachEncoding(Charset charset, boolean mark, @TempDir Path folder)
      throws IOException {
    String text = TEXT.repeat(5000);
    byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(charset);
    Path path = Files.write(folder.resolve("model"), bytes);

    TextFile file = TextFile.read(path, bytes.length);

    assertThat(file.text()).isEqualTo(text);
    assertThat(file.charset()).isEqualTo(charset);
    assertThat(file.hasByteOrderMark()).isEqualTo(mark);
    assertThat(file.encode(text)).isEqualTo(bytes);
    StringWriter streamed = new StringWriter();
    try (Reader reader = TextFile.open(path)) {
      reader.transferTo(streamed);
    }
    assertThat(streamed.toString()).isEqualTo(text);
  }

  @Property(seed = "1", tries = 500)
  void losesNoByteOfWhatItAccepts(@ForAll byte[] bytes) {
    try {
      TextFile file = TextFile.decode("any", bytes);
      assertThat(file.encode(file.text())).isEqualTo(bytes);
    } catch (InvalidFileException refused) {
      assertThat(refused).hasMessageStartingWith("any:");
    }
  }

  @Test
  void refusesWhatIsNoText() {
    assertThatThrownBy(() -> TextFile.decode("a.xlsx", "PK\3\4...".getBytes(ISO_8859_1)))
        .hasMessageContaining("a workbook");
    assertThatThrownBy(() -> TextFile.decode("a.bin", new byte[] {1, 0, 0, 0, 0, 7}))
        .hasMessageStartingWith("a.bin: ")
        .hasMessageContaining("binary");
  }

  @Test
  void locatesDamageInAMarkedFile() {
    byte[] bytes = "\357\273\277one\r\ntw\351 x".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> TextFile.decode("a", bytes))
        .hasMessageStartingWith("a:2:3: ")
        .hasMessageContaining("marked as UTF-8");
  }

  @Test
  void stopsAtTheLimit() {
    var in = new ByteArrayInputStream("x".repeat(5000).getBytes(UTF_8));
    assertThatThrownBy(() -> TextFile.read("a", in, 1024))
        .isInstanceOfSatisfying(
            InvalidFileException.class, e -> assertThat(e.isTooLarge()).isTrue())
        .hasMessageEndingWith("limit of 1 KB");
    assertThat(in.available()).isEqualTo(5000 - 1025);
  }

  @Test
  void refusesToWriteWhatTheEncodingLacks() {
    TextFile file = TextFile.decode("a", "técnico".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> file.encode("λ")).hasMessageContaining("windows-1252");
  }

  @Test
  void callsAFolderUnreadable(@TempDir Path folder) {
    assertThatThrownBy(() -> TextFile.read(folder, 10))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("folder");
  }
}
