package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.MdpmStandaloneSetup;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.model.Param;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Requirement;

/** The manual's models compile, and its tables leave nothing out. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```mdpm( fragment)?\n(.*?)^ *```");

  static Stream<Arguments> blocks() {
    return Stream.concat(
            Stream.of(Models.PROJECT.resolve("README.md")).filter(Files::exists),
            Models.filesIn("docs", ".md").stream())
        .flatMap(
            page ->
                BLOCK
                    .matcher(Models.read(page))
                    .results()
                    .map(
                        block ->
                            Arguments.of(
                                page.getFileName(), block.group(1) != null, block.group(2))));
  }

  @ParameterizedTest(name = "{0} [{index}]")
  @MethodSource("blocks")
  void aModelCompilesAndAFragmentParses(Path page, boolean fragment, String text) {
    if (fragment) {
      assertThat(ModelParser.parse(text).problems()).as("%s:%n%s", page, text).isEmpty();
    } else {
      Path beside = Models.PROJECT.resolve("examples/page.mdpm");
      assertThat(ModelCompiler.compile(text, beside, Map.of()).diagnostics())
          .as("%s:%n%s", page, text)
          .noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
    }
  }

  @Test
  void everyCodeIsListedUnderItsSeverity() {
    String page = Models.read(Models.PROJECT.resolve("docs/diagnostics.md"));
    int warnings = page.indexOf("## Warnings");

    assertThat(codesIn(page.substring(page.indexOf("## Errors"), warnings)))
        .containsExactlyInAnyOrderElementsOf(codes(true));
    assertThat(codesIn(page.substring(warnings))).containsExactlyInAnyOrderElementsOf(codes(false));
  }

  @Test
  void everyWordIsOnTheLanguagePage() {
    String page = Models.read(Models.PROJECT.resolve("docs/language.md"));
    Stream.of(
            Stream.of(
                    Glossary.DECLARATIONS,
                    Glossary.KEYWORDS,
                    Glossary.BUILTINS,
                    Glossary.ATTRIBUTES,
                    Glossary.PREDEFINED,
                    Glossary.MEASURES,
                    Glossary.FUNCTIONS,
                    Glossary.METHODS)
                .flatMap(table -> table.keySet().stream()),
            Arrays.stream(EntryKind.values()).map(EntryKind::word),
            Arrays.stream(Distribution.values()).map(Distribution::word),
            Arrays.stream(DistributionArgument.values()).map(DistributionArgument::word))
        .flatMap(words -> words)
        .forEach(word -> assertThat(page).containsPattern("`[^`\n]*\\b" + word + "\\b"));
  }

  @Test
  void theGlossaryExplainsEveryKeywordAndFunction() {
    IGrammarAccess grammar =
        new MdpmStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(IGrammarAccess.class);

    assertThat(GrammarUtil.getAllKeywords(grammar.getGrammar()))
        .filteredOn(keyword -> keyword.matches("[a-z]\\w+"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Glossary.DECLARATIONS, Glossary.KEYWORDS, Glossary.BUILTINS)
                .flatMap(table -> table.keySet().stream())
                .toList());
    assertThat(Arrays.stream(Operator.values()).filter(Operator::isFunction).map(Operator::symbol))
        .containsExactlyInAnyOrderElementsOf(Glossary.FUNCTIONS.keySet());
  }

  @Test
  void theGlossaryExplainsEveryPredefinedValueAndMeasure() {
    assertThat(
            Stream.of(Predefined.STATE, Predefined.UNITS, Predefined.SWITCH_OFF)
                .flatMap(List::stream))
        .map(Param::getName)
        .containsExactlyInAnyOrderElementsOf(Glossary.PREDEFINED.keySet());
    assertThat(
            Stream.of(Requirement.OF_HORIZON, Requirement.OF_MACHINES, Requirement.OF_SERVER)
                .flatMap(List::stream))
        .hasSameElementsAs(Glossary.MEASURES.keySet());
  }

  private static List<String> codesIn(String section) {
    return Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
        .matcher(section)
        .results()
        .map(row -> row.group(1))
        .toList();
  }

  private static List<String> codes(boolean errors) {
    return Arrays.stream(Code.values())
        .filter(code -> code.isError() == errors)
        .map(Code::id)
        .toList();
  }

  @Test
  void theLibrarysProgramEditsAndSolvesAModel(@TempDir Path folder) throws Exception {
    Matcher program =
        Pattern.compile("(?s)```java\n([^`]*class TwoSpares.*?)```")
            .matcher(Models.read(Models.PROJECT.resolve("docs/library.md")));
    assertThat(program.find()).isTrue();
    Path source = Files.writeString(folder.resolve("TwoSpares.java"), program.group(1));
    Path model = Files.writeString(folder.resolve("shop.mdpm"), Models.PAPER);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");

    Process run =
        new ProcessBuilder(java, "-cp", classes, source.toString(), model.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("=208.2269");
    assertThat(run.waitFor()).isZero();
    assertThat(model).hasContent(Models.paperWith("spareCount = 4", "spareCount = 2"));
  }
}
