package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.report.HtmlReport;
import org.mdp.report.TextReport;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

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
  void anExportIsFilteredAndConvertedToTheModelsUnit() throws IOException {
    write(
        "orders.csv",
        """
        crew,line,status,began,done
        own,A,closed,03/04/2024 23:00,04/04/2024 01:00
        own,A,open,05/04/2024 08:00,
        own,B,closed,05/04/2024 08:00,05/04/2024 09:00
        hired,A,closed,05/04/2024 08:00,05/04/2024 08:30
        own,A,closed,05/04/2024 08:00,05/04/2024 07:00
        """);
    String arguments =
        """
        data = "orders.csv", start = "began", end = 5, where = ["crew = own", "line != B"],
        open = "status = open", dates = "day-first", badRows = "skip", phases = 1""";

    // Two hours that ended, and one that had passed when the log ends.
    assertThat(mean(model(arguments))).isCloseTo(3, within(1e-9));
    assertThat(mean(model(arguments) + "\ntime in minutes")).isCloseTo(180, within(1e-9));
  }

  @Test
  void aModelWithNoUnitKeepsTheNumbersOfItsLog() throws IOException {
    write("times.csv", "minutes,n\n90,1\n30,3\n");
    String arguments = "data = \"times.csv\", column = \"minutes\", phases = 1";

    assertThat(mean(model(arguments))).isCloseTo(60, within(1e-9));
    assertThat(compile(arguments).diagnostics())
        .extracting(Diagnostic::code)
        .contains("doubtful-data");
    assertThat(mean(model(arguments) + "\ntime in hours")).isCloseTo(1, within(1e-9));
    assertThat(mean(model(arguments + ", unit = \"minutes\", count = \"n\"")))
        .isCloseTo(0.75, within(1e-9));
  }

  @Test
  void aTimeThatDominatesIsAWarningInTheModel() throws IOException {
    write("times.csv", "hours\n1\n2\n3\n999999\n2\n");

    assertThat(compile("data = \"times.csv\", phases = 1").diagnostics())
        .filteredOn(found -> found.code().equals("doubtful-data"))
        .singleElement()
        .satisfies(found -> assertThat(found.message()).contains("row 5"));
  }

  @Test
  void aLogsWarningStandsOnceInAReport() throws IOException {
    write("times.csv", "hours\n1\n2\n3\n999999\n2\n");
    Compilation model = compile("data = \"times.csv\", phases = 1");
    ModelResult bare =
        Solver.solve(model.study().orElseThrow(), SolveOptions.defaults(), point -> {});

    for (ModelResult result : List.of(bare, model.withWarnings(bare))) {
      assertThat(HtmlReport.render(result)).containsOnlyOnce("row 5");
      assertThat(TextReport.render(result).replaceAll("\\s+", " ")).containsOnlyOnce("row 5");
    }
  }

  @Test
  void aWrongOptionIsMarkedWhereItStands() {
    Marked.of(model("data = \"a.csv\", unit = «\"metres\"»")).hasOnly("bad-data", "minutes");
    Marked.of(model("data = \"a.csv\", where = [\"a = b\", «\"crew\"»]"))
        .hasOnly("bad-data", "crew = own");
    Marked.of(model("data = \"a.csv\", where = [«1»]")).hasOnly("wrong-type", "in quotes");
    assertThat(compile("data = \"a.csv\", end = \"b\"").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("missing-argument");
    assertThat(compile("data = \"a.csv\", column = 1, start = 2, end = 3").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("conflicting-arguments");
  }

  @Test
  void aFolderIsNoDataFile() {
    assertThat(compile("data = \".\"").diagnostics().get(0).message()).contains("not a plain file");
  }

  @Test
  void anUnsavedModelHasNoFolderToLookIn() {
    Marked.of(model("data = «\"times.csv\"»")).hasOnly("bad-data", "save the model first");
  }

  private double mean(String model) {
    Compilation compiled = ModelCompiler.compile(model, folder.resolve("shop.mdpm"), Map.of());
    return Models.input(compiled).fits().get(0).time().mean();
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
