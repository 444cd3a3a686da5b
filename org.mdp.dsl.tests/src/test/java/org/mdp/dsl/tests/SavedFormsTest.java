package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.ModelFormatter;

/** A model gives the same input however it was saved or pasted. */
class SavedFormsTest {
  private static final String MODEL =
      Models.PAPER.replace("slow", "técnico").replace("= 0.3", "= 4e-1 * 1 - 0.1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void encodings(String charset, boolean mark) throws IOException {
    Path file =
        Files.write(
            folder.resolve("m.mdpm"),
            ((mark ? "\uFEFF" : "") + MODEL).getBytes(Charset.forName(charset)));

    assertThat(Models.input(ModelCompiler.compile(file, Map.of()))).isEqualTo(Models.input(MODEL));
  }

  static Stream<String> pasted() {
    return Stream.of(
        MODEL.replace("\n", "\r\n"),
        MODEL.replace("\n", "\r"),
        MODEL.replace("\n", "\u2028"),
        MODEL.replace(' ', '\u00A0'),
        MODEL.replace(' ', '\u202F'),
        MODEL.replace(' ', '\t'),
        MODEL.replace('-', '\u2212'),
        MODEL.replace('-', '\u2013'),
        MODEL.replace('*', '\u00D7'),
        MODEL.replaceFirst("é", "e\u0301"),
        "\uFEFF" + MODEL,
        MODEL.strip(),
        MODEL + "// the end",
        MODEL + "\u001A");
  }

  @ParameterizedTest(name = "[{index}]")
  @MethodSource("pasted")
  void pastedText(String text) {
    assertThat(Models.input(text)).isEqualTo(Models.input(MODEL));
    assertThat(Models.input(ModelFormatter.format(text).orElseThrow()))
        .isEqualTo(Models.input(MODEL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\u201Ca-b.csv\u201D", "\u201Ea-b.csv\u201C", "\u2018a-b.csv\u2019", "'a-b.csv'"})
  void quotes(String name) {
    String text = Models.SMALL.replace("exponential(rate = 1)", "fit(data = " + name + ")");

    assertThat(ModelCompiler.compile(text, folder.resolve("m.mdpm"), Map.of()).dataFiles())
        .containsExactly(folder.resolve("a-b.csv"));
  }

  @Test
  void anotherCodePageIsNamedAsTheCause() throws IOException {
    Path file = Files.write(folder.resolve("m.mdpm"), MODEL.getBytes(Charset.forName("IBM850")));

    assertThat(ModelCompiler.compile(file, Map.of()).diagnostics().get(0).message())
        .contains("save it as UTF-8");
  }

  @Test
  void aLostCharacterIsNamedAsTheCause() {
    Marked.paperWith("server slow", "server t«\uFFFD»cnico").hasOnly("syntax", "wrong encoding");
  }

  @Test
  void aFileThatIsNoTextSaysSo() throws IOException {
    Path file =
        Files.write(folder.resolve("m.mdpm"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0, 1, 2});

    assertThat(ModelCompiler.compile(file, Map.of()).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String tag) {
    String text =
        Models.paperWith("= 0.3", "= 1.234") + "sweep spareCount in 0..1e9 cost { FIXED 1 }";
    List<Diagnostic> expected = Models.compile(text).diagnostics();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(Models.compile(text).diagnostics()).isNotEmpty().isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }
}
