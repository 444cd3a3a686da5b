package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.cli.Models.TINY;
import static org.mdp.cli.Models.write;
import static org.mdp.cli.Outcome.mdpm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.cli.internal.io.Interruption;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.Failure;

class SolveTest {
  @TempDir Path folder;
  private Path tiny;

  @BeforeEach
  void writeModel() throws IOException {
    tiny = write(folder, "tiny.mdpm", TINY);
  }

  @Test
  void printsALineForEachFileAndGoesOnPastABadOne() throws IOException {
    Path broken = write(folder, "broken.mdpm", TINY.replace("rate = mu", "rate = nu"));
    Outcome outcome = mdpm("solve", tiny, broken, Models.PAPER, "--json").exits(1, "broken.mdpm:");
    assertThat(outcome.out().lines().map(line -> ResultJson.read(line).model()))
        .containsExactly("Tiny", "RepairShop");
  }

  @Test
  void aGeneratedInputCostsWhatItsModelDoes() {
    mdpm("generate", tiny, "--out", folder.resolve("new/folder"), "--set", "mu=3").exits(0);
    Outcome outcome = mdpm("solve", folder.resolve("new/folder/tiny.json"), "--json").exits(0);
    assertThat(outcome.costs().get(0)).isCloseTo(3, within(1e-6));
  }

  @Test
  void anInputSavedInAnotherEncodingIsReadAndAGuessIsOwnedUpTo() throws IOException {
    mdpm("generate", tiny, "--out", folder).exits(0);
    Path input = folder.resolve("tiny.json");
    String json = Files.readString(input);
    Files.writeString(input, json.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(mdpm("solve", input).exits(0).out()).contains("técnico");
    Files.writeString(input, json, StandardCharsets.ISO_8859_1);
    assertThat(mdpm("solve", input).exits(0, "this is not UTF-8").out()).contains("técnico");
  }

  @Test
  void anExportedProcessCostsWhatItsModelDoes() {
    mdpm("generate", Models.PAPER, "--out", folder, "--to", "drn").exits(0);
    mdpm("generate", Models.PAPER, "--out", folder, "--to", "drn", "--task", "partial").exits(0);
    assertThat(mdpm("solve", folder.resolve("repair-shop.drn"), "--json").exits(0).costs().get(0))
        .isCloseTo(181.977443, within(2e-4));
    assertThat(mdpm("solve", folder.resolve("repair-shop-partial.drn"), "--json").costs().get(0))
        .isCloseTo(182.632901, within(2e-4));
  }

  @Test
  void exportsAProcessOrAChainForPrism() {
    mdpm("generate", tiny, "--out", folder, "--to", "prism").exits(0);
    mdpm("generate", tiny, "--out", folder, "--to", "prism", "--task", "full").exits(0);
    assertThat(folder.resolve("tiny.prism")).content().containsPattern("(?m)^mdp$");
    assertThat(folder.resolve("tiny-full.prism")).content().containsPattern("(?m)^[cd]tmc$");
  }

  @Test
  void drawsAShopAndWithATaskHowBusyItIs() {
    mdpm("generate", Models.PAPER, "--out", folder, "--to", "svg").exits(0);
    mdpm("generate", Models.PAPER, "--out", folder, "--to", "svg", "--task", "full").exits(0);
    assertThat(folder.resolve("repair-shop.svg")).content().contains("slow").doesNotContain("82%");
    assertThat(folder.resolve("repair-shop-full.svg")).content().contains("82%");
  }

  @Test
  void theModelsWarningsGoIntoEveryFormOfItsResult() throws IOException {
    Path model = write(folder, "odd.mdpm", Models.TINY.replaceFirst("\n", "\nparam forgotten = 1"));
    Path page = folder.resolve("odd.html");
    assertThat(mdpm("solve", model, "--json", "--html", page).exits(0).result().warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.code()).isEqualTo("unused-param"))
        .satisfies(warning -> assertThat(warning.message()).contains("line 2", "forgotten"));
    assertThat(page).content().contains("'forgotten'");
    assertThat(mdpm("solve", model).exits(0).out()).containsOnlyOnce("'forgotten'");
  }

  @Test
  void checkPrintsTheSize() {
    assertThat(mdpm("check", Models.PAPER).exits(0).out()).contains("599 states");
  }

  @Test
  void aHugeModelIsCheckedButNotSolvedOrExported() throws IOException {
    Path huge = write(folder, "huge.mdpm", Models.HUGE);
    mdpm("check", huge).exits(0, "too large to solve");
    mdpm("generate", huge, "--out", folder, "--to", "drn").exits(3, "states");
    assertThat(mdpm("solve", huge, "--json").exits(3, "states").result().failures())
        .extracting(Failure::kind)
        .containsExactly(Failure.Kind.TOO_LARGE);
    assertThat(Models.namesIn(folder)).containsExactly("huge.mdpm", "tiny.mdpm");
  }

  @Test
  void aRunThatIsStoppedAtOnceLeavesAnEarlierTableAlone() throws IOException {
    Interruption interruption = new Interruption();
    interruption.request();
    Path csv = write(folder, "old.csv", "earlier");
    Outcome.mdpmUnder(interruption, "solve", tiny, "--csv", csv).exits(3, "stopped before");
    assertThat(csv).hasContent("earlier");
  }

  @Test
  void fitsALogAndGivesALineThatAModelTakes() throws IOException {
    Path log = write(folder, "synthetic.csv", "job;hours\na;0,25\nb;0,5\nc;0,75\nd;0,5\n");
    String json = mdpm("fit", log, "--column", "hours", "--phases", 1, "--json").exits(0).out();
    assertThat(json).contains("\"line\": \"repair exponential(rate = 2)\"", "\"logLikelihood\"");
    assertThat(mdpm("fit", log, "--phases", 1).exits(0).out()).contains("exponential(rate = 2)");
    Files.writeString(log, "hours\n1\n-2\n3\n");
    mdpm("fit", log).exits(1, "synthetic.csv:3");
  }

  @Test
  void theStarterModelSolves() {
    Path model = folder.resolve("shop.mdpm");
    mdpm("new", model).exits(0);
    assertThat(model).hasContent(mdpm("new").exits(0).out());
    assertThat(mdpm("solve", model, "--json").exits(0).costs()).isNotEmpty().allMatch(c -> c > 0);
    mdpm("format", "--check", model).exits(0);
  }
}
