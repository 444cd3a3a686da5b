package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.syntax.Tokens;
import org.mdp.dsl.internal.xtext.MdpmStandaloneSetup;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.NumberLiteral;

/** Whatever is done to a model, it gives an input or a diagnostic in plain words. */
class DamagedModelsTest {
  private static final Injector INJECTOR =
      new MdpmStandaloneSetup().createInjectorAndDoEMFRegistration();
  private static final Pattern RAW =
      Pattern.compile(
          "mismatched|viable|extraneous|EOF|RULE_|Exception|\\bnull\\b|org\\.|loop did not|expected +after|NaN|Infinity|\n");
  private static final List<String> STRAY =
      List.of(
          "",
          "",
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          ",",
          ".",
          "..",
          "=",
          "-",
          "\"",
          "'",
          "/*",
          "//",
          "\n",
          "0",
          "-1",
          "0.5",
          "1e400",
          "1e49",
          "1,5",
          "not",
          "when",
          "cost",
          "server",
          "broken",
          "busy",
          "true",
          "for",
          "first",
          "down",
          "time",
          "require",
          "waiting",
          "never",
          "hours",
          "machines",
          "starting",
          "[]",
          "\"x\"",
          "é",
          "😀",
          "\u0000",
          "\uD83D",
          "\\");

  /** Without its data file, so that no test waits for a fit. */
  private static final String EVERYTHING =
      Models.read(ReleasedModelsTest.EVERY_CONSTRUCT).replaceAll("server f .*", "");

  private static final List<String> EXAMPLES =
      Models.filesIn("examples", ".mdpm").stream().map(Models::read).toList();

  @Test
  void everyConstructCutAtEveryCharacter() {
    for (String model : List.of(EVERYTHING, Models.WIDE)) {
      for (int length = 0; length < model.length(); length++) {
        assertPlain(model.substring(0, length));
      }
    }
  }

  @Test
  void everyExampleCutAfterEveryToken() {
    for (String model : EXAMPLES) {
      Tokens.scan(model).forEach(token -> assertPlain(model.substring(0, token.end())));
    }
  }

  @Property(tries = 1_500, seed = "5")
  void mutations(@ForAll Random random) {
    String text = mutated(random);

    assertPlain(text);
    ModelFormatter.format(text)
        .ifPresent(formatted -> assertThat(ModelFormatter.format(formatted)).contains(formatted));
  }

  @Property(tries = 300, seed = "7")
  void aResourceFindsWhatTheCompilerFindsAndAnEditKeepsTheRest(@ForAll Random random)
      throws IOException {
    String text = "param edited = 1\nsolve apart\n" + mutated(random);
    XtextResource resource =
        (XtextResource)
            INJECTOR
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("memory:/m.mdpm"));
    resource.load(new LazyStringInputStream(text), Map.of());
    Model model = (Model) resource.getContents().get(0);

    assertThat(
            INJECTOR
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .as(text)
        .map(Issue::getMessage)
        .hasSameElementsAs(
            Models.compile(text).diagnostics().stream().map(Diagnostic::message).toList());
    ((NumberLiteral) model.getParams().get(0).getValue()).setValue(2);
    assertThat(resource.getSerializer().serialize(model))
        .isEqualTo(text.replace("edited = 1", "edited = 2"));
  }

  private static String mutated(Random random) {
    String text =
        List.of(EVERYTHING, Models.WIDE, EXAMPLES.get(random.nextInt(EXAMPLES.size())))
            .get(random.nextInt(3));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      List<Token> tokens = Tokens.scan(text);
      Token token = tokens.get(random.nextInt(tokens.size()));
      List<Token> alike = tokens.stream().filter(other -> other.kind() == token.kind()).toList();
      String other =
          random.nextBoolean()
              ? STRAY.get(random.nextInt(STRAY.size()))
              : alike.get(random.nextInt(alike.size())).text();
      text =
          text.substring(0, token.offset())
              + other
              + text.substring(random.nextInt(4) == 0 ? token.offset() : token.end());
    }
    return text;
  }

  private static void assertPlain(String text) {
    Compilation compiled = Models.compile(text);
    assertThat(compiled.study().isEmpty()).as(text).isEqualTo(compiled.hasErrors());
    for (Diagnostic found : compiled.diagnostics()) {
      assertThat(found.message()).as(text).isNotBlank().doesNotContainPattern(RAW);
      assertThat(found.line()).as(text).isPositive();
      assertThat(found.column() - 1 + found.length())
          .as(text)
          .isBetween(0, found.sourceLine().length());
    }
  }
}
