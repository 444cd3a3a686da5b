package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.cli.Models.TINY;
import static org.mdp.cli.Models.write;
import static org.mdp.cli.Outcome.mdpm;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NothingLostTest {
  private static final String UNTIDY = TINY.replace("param mu = 2", "param   mu=2");

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = write(folder, "m.mdpm", TINY);
  }

  @Test
  void noOutputOverwritesAnInputUnderAnyName() throws IOException {
    Path link = Files.createLink(folder.resolve("other.csv"), model);
    mdpm("solve", model, "--csv", link).exits(2, "this is an input");
    mdpm("solve", model, "--html", folder.resolve("absent/../m.mdpm")).exits(2, "is an input");
    mdpm("solve", "--html", model, Models.PAPER).exits(2, "looks like an input");
    mdpm("new", model).exits(2, "exists already");
    assertThat(model).hasContent(TINY);
  }

  @Test
  void aModelsDataIsAnInputToo() throws IOException {
    Path log = write(folder, "synthetic.csv", "hours\n1\n2\n3\n4\n5\n");
    String fitted = TINY.replace("exponential(rate = mu)", "fit(data = \"synthetic.csv\")");
    mdpm("solve", write(folder, "f.mdpm", fitted), "--csv", log).exits(2, "this is an input");
    Path broken = write(folder, "b.mdpm", fitted + "solve solve solve");
    mdpm("solve", broken, model, "--csv", log).exits(2, "this is an input");
    assertThat(log).content().startsWith("hours");
  }

  @Test
  void generateDoesNotOverwriteTheInputThatItReads() {
    mdpm("generate", model, "--out", folder).exits(0);
    mdpm("generate", folder.resolve("m.json"), "--out", folder).exits(2, "this is an input");
  }

  @Test
  void aBadOutputIsRefusedBeforeTheSolve() {
    Path both = folder.resolve("both");
    assertThat(mdpm("solve", model, "--csv", both, "--html", both).exits(2, "a file each").out())
        .isEmpty();
    assertThat(mdpm("solve", model, "--csv", model.resolve("x")).exits(2, "not a folder").out())
        .isEmpty();
    assertThat(mdpm("solve", model, Models.PAPER, "--html", both).exits(2, "one model").out())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "Cp1252, false"})
  void formatKeepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Files.writeString(model, mark + UNTIDY.replace("\n", "\r\n"), charset);
    mdpm("format", model).exits(0);
    assertThat(Files.readString(model, charset)).isEqualTo(mark + TINY.replace("\n", "\r\n"));
  }

  @Test
  void formatCheckChangesNothing() throws IOException {
    assertThat(mdpm("format", "--check", model).exits(0).err()).isEmpty();
    Files.writeString(model, UNTIDY);
    mdpm("format", "--check", model).exits(1, "not formatted");
    assertThat(model).hasContent(UNTIDY);
  }

  @Test
  void formatLeavesAFileThatDoesNotParse() throws IOException {
    Files.writeString(model, UNTIDY + "server {");
    mdpm("format", model).exits(1, "m.mdpm:16:", "left as it is");
    assertThat(model).hasContent(UNTIDY + "server {");
  }
}
