package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.cli.Outcome.mdpm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that are still JSON, but hold odd values, get past the readers to all that lies behind. */
class DamagedFilesTest {
  private static final Pattern VALUE =
      Pattern.compile(
          "(?<=[ \\[])(-?\\d[\\d.e-]*|\"[^\"]*\"|true|false|\\[[^\\[\\]{}]*])(?=[,\\]}\\n])");
  private static final List<String> NUMBERS =
      List.of(
          "0", "1", "-1", "3", "0.5", "1e-300", "1e300", "2147483647", "\"NaN\"", "\"Infinity\"");
  private static final List<String> STRINGS =
      List.of("\"\"", "\"broken\"", "\"crew.busy\"", "\"full\"", "\"<b>\\n\"", "null");

  @TempDir Path folder;

  @Test
  void anInputIsSolvedOrRefused() throws IOException {
    String input = Files.readString(StoredFormatTest.FOLDER.resolve("workshop-1.json"));
    Random random = new Random(11);
    for (int i = 0; i < 120; i++) {
      Path file = Models.write(folder, "damaged.json", damage(input, random));
      check(file, mdpm("solve", file, "--max-iterations", 50));
    }
  }

  @Test
  void aResultIsDrawnOrRefused() throws IOException {
    String result = Files.readString(StoredFormatTest.FOLDER.resolve("workshop.result.json"));
    Random random = new Random(12);
    for (int i = 0; i < 120; i++) {
      Path file = Models.write(folder, "damaged.json", damage(result, random));
      Path page = folder.resolve(i + ".html");
      check(file, mdpm("report", file, "--html", page, "--csv", folder.resolve(i + ".csv")));
      Files.deleteIfExists(page);
    }
  }

  private static void check(Path file, Outcome outcome) throws IOException {
    assertThat(outcome.status()).as("%s%s", outcome.err(), Files.readString(file)).isIn(0, 1, 3);
    assertThat(outcome.err()).doesNotContain("heap of", "Exception");
    assertThat(outcome.status() == 0 ? outcome.out() : outcome.err()).isNotEmpty();
  }

  private static String damage(String text, Random random) {
    String damaged = text;
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      List<MatchResult> values = VALUE.matcher(damaged).results().toList();
      MatchResult value = values.get(random.nextInt(values.size()));
      List<String> others =
          switch (value.group().charAt(0)) {
            case '"' -> STRINGS;
            case '[' -> List.of("[]", "[0]", "[1, 1]");
            case 't', 'f' -> List.of("true", "false");
            default -> NUMBERS;
          };
      String other = others.get(random.nextInt(others.size()));
      damaged = damaged.substring(0, value.start()) + other + damaged.substring(value.end());
    }
    return damaged;
  }
}
