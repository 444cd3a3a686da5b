package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.AbstractValidationDiagnostic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.MdpmStandaloneSetup;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.MdpmFactory;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ValueEntry;

/** Models that a program loads or builds, edits and saves through EMF. */
class EditedModelsTest {
  private static final MdpmFactory FACTORY = MdpmFactory.eINSTANCE;
  private static final String SHOP =
      """
      // The head of the file.
      param  stock=2   // as of May

      machines 3 {
          spares stock // on the shelf
          /* measured */ failure exponential( rate = .10 )
      }

      // Our own.
      server a { repair exponential(rate = 1) }
      // The end.
      """;

  @TempDir Path folder;

  @BeforeAll
  static void register() {
    MdpmStandaloneSetup.doSetup();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "windows-1252,''"})
  void anUnchangedModelSavesByteForByte(String charset, String mark) throws IOException {
    String text = mark + SHOP.replace("\n", "\r\n") + "server técnico { repairing $40 }\tstray";
    byte[] bytes = text.getBytes(charset);

    load(bytes).eResource().save(null);

    assertThat(file()).hasBinaryContent(bytes);
  }

  @Test
  void aChangedValueOrNameChangesNothingElse() throws IOException {
    Model model = load(SHOP);
    ((NumberLiteral) model.getParams().get(0).getValue()).setValue(5);
    model.getParams().get(0).setName("shelf");
    EcoreUtil.replace(model.getMachines().get(0).getCount(), number(4.0));

    assertThat(saved(model))
        .isEqualTo(SHOP.replace("=2", "=5").replace("stock", "shelf").replace("s 3", "s 4"));
  }

  @Test
  void whatIsAddedIsLaidOut() throws IOException {
    Model model = load(SHOP.replace("    spares stock // on the shelf\n", ""));
    model.getMachines().get(0).getEntries().add(entry("spares", number(1)));
    model.getDeclarations().add(1, param("wage", 40));

    assertThat(saved(model))
        .contains("param  stock=2   // as of May\nparam wage = 40\n\nmachines 3 {\n")
        .contains("    /* measured */ failure exponential( rate = .10 )\n    spares 1\n}\n");
  }

  @Test
  void noCommentIsLostWithWhatIsRemovedOrMoved() throws IOException {
    Model model = load(SHOP);
    model.getMachines().get(0).getEntries().remove(0);
    model.getDeclarations().move(1, 2);

    String text = saved(model);

    assertThat(text)
        .contains("// on the shelf", "/* measured */", "// The end.", "// Our own.\nserver a {")
        .startsWith("// The head of the file.\nparam  stock=2   // as of May\n")
        .doesNotContain("spares");
    assertThat(Models.compile(text).hasErrors()).isFalse();
  }

  @Test
  void anEditSparesSyntaxErrorsAndUnknownNames() throws IOException {
    String text = SHOP + "server b { repairing $40 /* ? */ }\nstray\nsolve s observing nothing\n";
    Model model = load(text);
    ((NumberLiteral) model.getParams().get(0).getValue()).setValue(5);

    assertThat(saved(model)).isEqualTo(text.replace("=2", "=5"));
  }

  @Test
  void everyConstructSurvivesAnEdit() throws IOException {
    for (Path stored :
        Models.filesIn("org.mdp.dsl.tests/src/test/resources", "every-construct.mdpm")) {
      String text = "param edited = 1\n" + Models.read(stored);
      Model model = load(text);
      ((NumberLiteral) model.getParams().get(0).getValue()).setValue(5);

      assertThat(saved(model)).isEqualTo(text.replace("edited = 1", "edited = 5"));
    }
  }

  @Test
  void whatCannotBeWrittenLeavesTheFileAsItWas() throws IOException {
    String text = SHOP + "server b { repairing $40 }\n";
    List<Consumer<Model>> edits =
        List.of(
            model -> model.getParams().get(0).setValue(null),
            model -> model.getParams().get(0).setName("two words"),
            model -> model.getServers().get(1).setName("c"));
    for (Consumer<Model> edit : edits) {
      Model model = load(text);
      edit.accept(model);

      assertThatThrownBy(() -> model.eResource().save(null)).isInstanceOf(IOException.class);
      assertThat(file()).hasContent(text);
    }
  }

  @Test
  void aModelBuiltInMemoryIsValidatedObjectByObject() {
    Model model = FACTORY.createModel();
    ServerBlock server = FACTORY.createServerBlock();
    server.setName("a");
    model.getDeclarations().add(server);
    assertThat(faults(model))
        .containsExactly("missing-machines Model", "missing-entry ServerBlock");

    model.getDeclarations().add(FACTORY.createParam());
    assertThat(faults(model)).containsExactly("syntax Param");
  }

  @Test
  void anEditedModelIsValidatedAsItIsNow() throws IOException {
    Model model = load(SHOP);
    assertThat(faults(model)).isEmpty();

    EcoreUtil.replace(model.getMachines().get(0).getCount(), number(-1));
    assertThat(faults(model)).containsExactly("out-of-range NumberLiteral");
  }

  @Test
  void aCopyInANewResourceSavesAsTheSameShop() throws IOException {
    Resource fresh = new ResourceSetImpl().createResource(URI.createFileURI(file().toString()));
    Model copy = EcoreUtil.copy(load(Models.PAPER));
    fresh.getContents().add(copy);

    String text = saved(copy);

    assertThat(Models.input(text)).isEqualTo(Models.input(Models.PAPER));
    assertThat(ModelFormatter.format(text)).contains(text);
  }

  private static List<String> faults(Model model) {
    return Diagnostician.INSTANCE.validate(model).getChildren().stream()
        .map(AbstractValidationDiagnostic.class::cast)
        .filter(fault -> fault.getSeverity() == org.eclipse.emf.common.util.Diagnostic.ERROR)
        .map(fault -> fault.getIssueCode() + " " + fault.getSourceEObject().eClass().getName())
        .toList();
  }

  private Path file() {
    return folder.resolve("shop.mdpm");
  }

  private Model load(String text) throws IOException {
    return load(text.getBytes(StandardCharsets.UTF_8));
  }

  private Model load(byte[] bytes) throws IOException {
    URI uri = URI.createFileURI(Files.write(file(), bytes).toString());
    return (Model) new ResourceSetImpl().getResource(uri, true).getContents().get(0);
  }

  private String saved(Model model) throws IOException {
    model.eResource().save(null);
    return Models.read(file());
  }

  private static NumberLiteral number(double value) {
    NumberLiteral number = FACTORY.createNumberLiteral();
    number.setValue(value);
    return number;
  }

  private static Param param(String name, double value) {
    Param param = FACTORY.createParam();
    param.setName(name);
    param.setValue(number(value));
    return param;
  }

  private static ValueEntry entry(String key, Expr value) {
    ValueEntry entry = FACTORY.createValueEntry();
    entry.setKey(key);
    entry.setValue(value);
    return entry;
  }
}
