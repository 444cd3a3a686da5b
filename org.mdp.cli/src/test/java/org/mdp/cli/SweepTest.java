package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.cli.Models.TINY;
import static org.mdp.cli.Models.write;
import static org.mdp.cli.Outcome.mdpm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;

class SweepTest {
  @TempDir Path folder;

  @Test
  void anInvalidPointIsReportedAndTheOthersAreKept() throws IOException {
    Path model = write(folder, "m.mdpm", TINY + "sweep mu in [3, -1, 1]\n");
    Path csv = folder.resolve("m.csv");
    Outcome outcome = mdpm("solve", model, "--json", "--csv", csv).exits(1, "at mu = -1");
    assertThat(outcome.costs().get(0)).isCloseTo(3, within(1e-6));
    assertThat(outcome.costs().get(1)).isCloseTo(6, within(1e-6));
    assertThat(outcome.out())
        .contains("\"cheapest\": [{\"name\": \"full\", \"parameters\": {\"mu\": 3}");
    assertThat(Files.readAllLines(csv)).hasSize(4);
  }

  @Test
  void theNumberOfThreadsChangesNothing() throws IOException {
    Path model = Models.paperWith(folder, "sweep spareCount in 0..3\n");
    assertThat(timeless(mdpm("solve", model, "--json", "--threads", 5).exits(0).out()))
        .isEqualTo(timeless(mdpm("solve", model, "--json", "--threads", 1).exits(0).out()));
  }

  @Test
  void inputsThatAreSolvedApartGiveWhatOneRunDoes() throws IOException {
    Path model = write(folder, "m.mdpm", TINY + "sweep mu in [1, 2, 10]\n");
    Outcome generated = mdpm("generate", model, "--out", folder).exits(0, "point 3: mu = 10\n");
    List<String> inputs = generated.out().lines().toList();
    assertThat(inputs).hasSize(3).last().asString().endsWith("m-3.json");
    Outcome merged =
        mdpm(
            "report",
            stored("c", inputs.get(2)),
            stored("ab", inputs.get(1), inputs.get(0)),
            "--json",
            "--html",
            folder.resolve("m.html"));
    // Inputs of format 1 have no key for the model's fingerprint.
    ModelResult whole = mdpm("solve", model, "--json").result().withFingerprint(null);
    assertThat(timeless(merged.exits(0).out())).isEqualTo(timeless(ResultJson.write(whole)));
    assertThat(folder.resolve("m.html")).content().contains("<html", "técnico");
  }

  @Test
  void generateWarnsOfFilesFromALongerSweep() throws IOException {
    mdpm("generate", write(folder, "m.mdpm", TINY + "sweep mu in 1..3\n"), "--out", folder)
        .exits(0);
    mdpm("generate", write(folder, "m.mdpm", TINY + "sweep mu in 1..2\n"), "--out", folder)
        .exits(0, "m-3.json: warning: this is left from an earlier run");
  }

  @Test
  void runsWithOtherSettingsMergeIntoASweepAndGapsAreNamed() throws IOException {
    Path a = stored("a", Models.PAPER, "--set", "spareCount=1", "--set", "lambda=0.1");
    Path b = stored("b", Models.PAPER, "--set", "spareCount=0", "--set", "lambda=0.2");
    Path c = stored("c", Models.PAPER, "--set", "spareCount=0", "--set", "lambda=0.1");
    ModelResult merged =
        mdpm("report", a, b, c, "--json").exits(0, "no file has a result for 1 of").result();
    assertThat(merged.swept()).containsExactly("spareCount", "lambda");
    assertThat(merged.results())
        .extracting(each -> each.parameters().get("lambda"))
        .containsExactly(0.1, 0.1, 0.2, 0.2, 0.1, 0.1);
  }

  @Test
  void aSecondRunReplacesOneThatWasCutShort() throws IOException {
    Path cut = stored("cut", Models.PAPER, "--task", "full", "--max-iterations", 1);
    Path again = stored("again", Models.PAPER, "--task", "full");
    assertThat(mdpm("report", cut, again, "--json").exits(0, "is in both").result().results())
        .extracting(each -> each.status())
        .containsExactly(Status.OPTIMAL);
  }

  @Test
  void resultsOfAnotherOrAChangedModelAreNotMerged() throws IOException {
    Path tiny = stored("tiny", write(folder, "m.mdpm", TINY));
    Path changed = stored("changed", write(folder, "m.mdpm", TINY.replace("12", "13")));
    Path renamed = stored("renamed", write(folder, "m.mdpm", TINY.replace("mu", "nu")));
    mdpm("report", tiny, changed).exits(1, "the model must have changed");
    mdpm("report", tiny, renamed).exits(1, "this has the params [nu]");
    mdpm("report", tiny, stored("paper", Models.PAPER)).exits(1, "the model RepairShop", "of Tiny");
  }

  @Test
  void aChangeShowsAtOtherPointsTooButLayoutAndSweepsDoNotCount() throws IOException {
    Path first = stored("first", write(folder, "m.mdpm", TINY), "--set", "mu=1");
    Path laidOut =
        write(folder, "m.mdpm", "// A note\n" + TINY.replace('\n', ' ') + "sweep mu in 2..3");
    Outcome merged = mdpm("report", first, stored("swept", laidOut), "--json").exits(0);
    assertThat(merged.costs()).hasSize(3);
    Path changed =
        stored("changed", write(folder, "m.mdpm", TINY.replace("12", "13")), "--set", "mu=4");
    mdpm("report", first, changed).exits(1, "fingerprint");
    mdpm("report", write(folder, "merged.json", merged.out()), changed).exits(1, "fingerprint");
  }

  @Test
  void resultsOfAChangedLogAreNotMerged() throws IOException {
    Path model =
        write(
            folder,
            "m.mdpm",
            TINY.replace("exponential(rate = mu)", "fit(data = \"log.csv\")").replace("12", "mu"));
    write(folder, "log.csv", "hours\n1\n2\n3\n2\n2\n");
    Path first = stored("first", model, "--set", "mu=1");
    mdpm("report", first, stored("same", model, "--set", "mu=2")).exits(0);
    write(folder, "log.csv", "hours\n1\n2\n3\n2\n12\n");
    mdpm("report", first, stored("later", model, "--set", "mu=2")).exits(1, "fingerprint");
  }

  @Test
  void aJobThatWroteNothingIsNamedAndTheRestIsDrawn() throws IOException {
    Path good = stored("good", write(folder, "m.mdpm", TINY));
    Outcome outcome = mdpm("report", write(folder, "dead.json", ""), good, "--json");
    assertThat(outcome.exits(1, "dead.json:1:1: error: the file is empty").costs()).hasSize(1);
  }

  private Path stored(String name, Object... arguments) throws IOException {
    Object[] line = new Object[arguments.length + 2];
    line[0] = "solve";
    line[1] = "--json";
    System.arraycopy(arguments, 0, line, 2, arguments.length);
    return write(folder, name + ".result.json", mdpm(line).out());
  }

  private static String timeless(String json) {
    return json.replaceAll("\"seconds\": [^,]+", "");
  }
}
