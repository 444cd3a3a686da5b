package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Xtend is skipped while its inputs are unchanged, so the list of them must be whole. */
class GenerationInputsTest {
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^import (?:static )?(?:extension )?org\\.mdp\\.(?:solver|dsl\\.internal)\\.([a-z.]*)[A-Z]");

  @Test
  void everyPackageThatXtendImportsIsFingerprinted() {
    String script = Models.read(Models.PROJECT.resolve("org.mdp.dsl/generate.xml"));
    List<String> watched =
        Pattern.compile("(?<=[\" ])[a-z/]+/(?=[\" *])")
            .matcher(script)
            .results()
            .map(folder -> folder.group())
            .toList();

    assertThat(Models.filesIn("org.mdp.dsl/src", ".xtend"))
        .flatMap(
            file ->
                IMPORT
                    .matcher(Models.read(file))
                    .results()
                    .map(line -> line.group(1).replace('.', '/'))
                    .toList())
        .isNotEmpty()
        .allSatisfy(folder -> assertThat(watched).as(folder).anyMatch(folder::startsWith));
  }
}
