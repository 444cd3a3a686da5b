package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.SolverInput;

/** Repair times that are fitted to a file. */
class DataFilesTest {
  @TempDir Path folder;

  @Test
  void theFileIsFoundBesideTheModelAndNamedAsWritten() throws IOException {
    Path log = write("logs/times.csv", "job,hours\n1,1\n2,2\n3,3\n4,2\n5,2\n");

    Compilation compiled = compile("data = \"logs\\times.csv\", column = \"hours\", phases = 1");

    SolverInput input = Models.input(compiled);
    assertThat(compiled.dataFiles()).containsExactly(log);
    assertThat(input.shop().servers().get(0).repair().mean()).isCloseTo(2, within(1e-6));
    assertThat(input.fits())
        .map(fit -> fit.name() + " " + fit.source())
        .containsExactly("a logs\\times.csv");
  }

  @Test
  void aFileThatChangesIsFittedAgain() throws IOException {
    write("times.csv", "1\n2\n3\n2\n2\n");
    Coxian before = repair();
    assertThat(repair()).isSameAs(before);

    write("times.csv", "10\n20\n30\n20\n20\n");

    assertThat(repair().mean()).isCloseTo(10 * before.mean(), within(1e-6));
  }

  @Test
  void aCompilationKeepsTheFitThatItChecked() throws IOException {
    Path log = write("times.csv", "1\n2\n3\n2\n2\n");
    Compilation compiled = compile("data = \"times.csv\", phases = 1");

    Files.delete(log);

    assertThat(Models.input(compiled).fits()).map(FittedTime::observations).containsExactly(5);
  }

  @Test
  void aMissingFileIsAnErrorAndIsStillListed() {
    Compilation compiled = compile("data = \"none.csv\"");

    assertThat(compiled.diagnostics()).extracting(Diagnostic::code).containsExactly("bad-data");
    assertThat(compiled.dataFiles()).containsExactly(folder.resolve("none.csv"));
  }

  @Test
  void aBadRowIsNamed() throws IOException {
    write("times.csv", "hours\n1\n-2\n3\n");

    assertThat(compile("data = \"times.csv\"").diagnostics())
        .singleElement()
        .satisfies(found -> assertThat(found.message()).startsWith("times.csv, line 3: "));
  }

  @Test
  void aFolderIsNoDataFile() {
    assertThat(compile("data = \".\"").diagnostics().get(0).message()).contains("not a plain file");
  }

  @Test
  void anUnsavedModelHasNoFolderToLookIn() {
    Marked.of(model("data = «\"times.csv\"»")).hasOnly("bad-data", "save the model first");
  }

  private Coxian repair() {
    return Models.input(compile("data = \"times.csv\", column = 1, phases = 1"))
        .shop()
        .servers()
        .get(0)
        .repair();
  }

  private Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  private Compilation compile(String arguments) {
    return ModelCompiler.compile(model(arguments), folder.resolve("shop.mdpm"), Map.of());
  }

  private static String model(String arguments) {
    return Models.SMALL.replace("exponential(rate = 1)", "fit(" + arguments + ")");
  }
}
