package org.mdp.solver.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A damaged file gives records that can be stored again, or an error inside the text. */
class MutatedJsonTest {
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|[-\\w.]+|\\S");
  private static final List<String> REPLACEMENTS =
      List.of(
          "",
          "null",
          "true",
          "0",
          "-1",
          "0.5",
          "1e300",
          "1e999",
          "99999999999999999999",
          "\"\"",
          "\"NaN\"",
          "\"broken\"",
          "\"x.phase\"",
          "[]",
          "{}",
          "[null]",
          "[[",
          ",",
          "\"",
          "\\",
          "−");

  @Property(seed = "5", tries = 3000)
  void anInput(@ForAll long seed) {
    check(mutate(InputJson.write(Samples.input()), seed), InputJson::read, InputJson::write);
  }

  @Property(seed = "6", tries = 3000)
  void aResult(@ForAll long seed) {
    check(mutate(ResultJson.write(Samples.result()), seed), ResultJson::read, ResultJson::write);
  }

  private static <T> void check(String text, Function<String, T> read, Function<T, String> write) {
    T records;
    try {
      records = read.apply(text);
    } catch (InvalidJsonException e) {
      assertThat(e.line()).isBetween(1, text.split("\n", -1).length);
      assertThat(e.getMessage()).doesNotContain("gson", "JsonReader", "Exception");
      return;
    }
    assertThat(read.apply(write.apply(records))).isEqualTo(records);
  }

  private static String mutate(String text, long seed) {
    Random random = new Random(seed);
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String after = text.substring(token.end());
    return switch (random.nextInt(8)) {
      case 0 -> before;
      case 1, 2 -> before + tokens.get(random.nextInt(tokens.size())).group() + after;
      default -> before + REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size())) + after;
    };
  }
}
