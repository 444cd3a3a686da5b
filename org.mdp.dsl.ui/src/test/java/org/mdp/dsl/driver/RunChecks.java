package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToDoubleFunction;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Solve, Simulate and Generate. */
final class RunChecks {
  private RunChecks() {}

  static void all(Driver driver) {
    driver.check("the key solves the unsaved text, until the next edit", RunChecks::unsaved);
    driver.check("a link above a task solves only that task", RunChecks::lens);
    driver.check("the report can be shown as text", RunChecks::asText);
    driver.check("the report is saved beside the model", RunChecks::save);
    driver.check("the report is not saved over the model's data", RunChecks::saveOverData);
    driver.check("a model that is closed at once is still solved", RunChecks::closed);
    driver.check("a model with errors is refused plainly", RunChecks::refusal);
    driver.check("the editor's menu simulates", RunChecks::simulate);
    driver.check("the explorer's menu generates into the workspace", RunChecks::generate);
    driver.check("the files of a sweep are named with their points", RunChecks::sweep);
    driver.check("a long solve shows progress, and stops with its bounds", RunChecks::cancel);
  }

  static Editor startLongSolve() throws Exception {
    Editor editor = Editor.open(Editor.fixture("endless"));
    Widgets.clickTool(Results.SOLVE);
    Results.awaitBounds();
    return editor;
  }

  private static void unsaved() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.replace("spareCount = 4", "spareCount = 2");
    editor.select(0, 0);
    press("ctrl+F11");
    untilContains("208.23", Results::page);
    editor.replace("spareCount = 2", "spareCount = 3");
    untilContains("has changed since", Results::heading);
    editor.replace("spareCount = 3", "spareCount = 2");
    IFile file = editor.file();
    untilEqual("Solution of " + file.getName(), Results::heading);
    Waiting.onUi(() -> Widgets.page().closeAllEditors(false));
    Editor.open(file);
    untilContains("has changed since", Results::heading);
  }

  private static void lens() throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("solve full\n", "") + "solve other\n");
    editor.caretBefore("solve other");
    editor.awaitLensAbove("solve other");
    editor.caretAfter("solve other\n");
    Waiting.repeat(
        () -> {
          Point task = editor.place("lve other");
          Desktop.click(new Point(task.x, task.y - ui(() -> editor.widget().getLineHeight())), 1);
        },
        editor.file().getName(),
        Results::heading);
    untilEqual("Solution of " + editor.file().getName(), Results::heading);
    untilContains("181.98", Results::page);
    require(!Results.page().contains("182.63"), "no other task");
    Desktop.parkPointer();
    Desktop.screenshot("lens");
  }

  private static void asText() throws Exception {
    Results.solveAndReadThePapersCost(Editor.open(Editor.paper()));
    Widgets.clickTool("Show as Text");
    untilContains("181.98", Widgets::windowText);
    Widgets.clickTool("Show as Text");
    untilContains("181.98", Results::page);
  }

  private static void save() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    Results.solve(editor);
    saveCsv(editor, "181.977");
  }

  private static String saveCsv(Editor editor, String expected) throws Exception {
    IFile csv = Editor.project().getFile(editor.file().getName().replace(".mdpm", "-results.csv"));
    Widgets.clickTool("Save as CSV");
    // The system's file dialog has no widgets to wait for.
    Waiting.repeat(() -> press("Return"), expected, () -> csv.exists() ? csv.readString() : "");
    return csv.readString();
  }

  private static List<String> cells(String row) {
    return List.of(row.split(",", -1));
  }

  private static void saveOverData() throws Exception {
    String log = "hours\n1\n2\n3\n1.5\n2.5\n";
    IFile data = Editor.create("fitted-results.csv", log.getBytes(StandardCharsets.UTF_8));
    String fit = "fit(data = \"" + data.getName() + "\", phases = 1)";
    Results.solve(
        Editor.open("fitted.mdpm", Editor.paper().replace("erlang(phases = 4, rate = 8)", fit)));
    // Noted as it opens: the UI thread is in the file dialog until then, and a Return may close it.
    List<String> said = new CopyOnWriteArrayList<>();
    Listener note =
        event -> Widgets.inPopups(Label.class).forEach(label -> said.add(label.getText()));
    Waiting.onUi(() -> Display.getCurrent().addFilter(SWT.Activate, note));
    Widgets.clickTool("Save as CSV");
    Waiting.repeat(() -> press("Return"), "the model or its data", said::toString);
    Waiting.onUi(() -> Display.getCurrent().removeFilter(SWT.Activate, note));
    untilEqual(log, () -> Files.readString(data.getLocation().toPath()));
  }

  private static void closed() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    String name = editor.file().getName();
    editor.select(0, 0);
    Job.getJobManager().suspend();
    try {
      press("ctrl+F11");
      untilEqual(1, () -> Results.jobs().length);
      Waiting.onUi(() -> Widgets.page().closeAllEditors(false));
    } finally {
      Job.getJobManager().resume();
    }
    untilEqual("Solution of " + name, Results::heading);
  }

  private static void refusal() throws Exception {
    Editor.open(Editor.paper().replace("rate = lambda", "rate = lamda"));
    Widgets.clickTool(Results.SOLVE);
    untilContains("lamda", Widgets::popupText);
    require(!Widgets.popupText().contains("Exception"), "plain words");
    Desktop.screenshot("refusal");
    Widgets.clickButton("OK");
  }

  private static void simulate() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.select(0, 0);
    List<String> offered = Widgets.chooseFromMenu(editor.widget(), "Simulate");
    List<String> ours = List.of("Solve", "Generate...", "Rename...", "Format", "Toggle Comment");
    require(offered.containsAll(ours), ours + " among " + offered);
    untilEqual("Simulation of " + editor.file().getName(), Results::heading);
    untilContains("simulat", () -> Results.page().toLowerCase(Locale.ROOT));
  }

  private static void generate() throws Exception {
    IFile file = Editor.create("closed.mdpm", Editor.paper().getBytes(StandardCharsets.UTF_8));
    Control tree =
        ui(
            () -> {
              IViewPart explorer = Widgets.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
              ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
              return ((Viewer) explorer.getSite().getSelectionProvider()).getControl();
            });
    Widgets.chooseFromMenu(tree, "Generate...");
    untilContains("closed.mdpm", Widgets::popupText);
    untilContains(
        "Solver Input (JSON)\nPRISM Model\nStorm Model (DRN)\nCancel", Widgets::popupText);
    Desktop.screenshot("generate");
    Widgets.clickButton("PRISM Model");
    IFolder folder = Editor.project().getFolder("generated");
    until("a generated file", () -> folder.exists() && folder.members().length > 0);
    require(((IFile) folder.members()[0]).readString().contains("endmodule"), "a PRISM model");
    untilContains("Wrote ", Widgets::popupText);
  }

  private static void sweep() throws Exception {
    Editor.open("study.mdpm", Editor.paper() + "sweep spareCount in 0..2\n");
    Widgets.clickTool("Generate");
    Widgets.clickButton("Solver Input (JSON)");
    untilContains("study-3.json is spareCount = 2", Widgets::popupText);
  }

  private static void cancel() throws Exception {
    Results.solveAndReadThePapersCost(Editor.open(Editor.paper()));
    Editor editor = startLongSolve();
    require(Results.page().isEmpty(), "no report of the other model");
    require(Results.jobs().length == 1, "one job");
    editor.replace("waiting 1", "waiting twenty");
    untilEqual(List.of("twenty"), editor::squiggles);
    Desktop.screenshot("solving");
    Widgets.clickTool("Stop");
    untilContains("stopped early", Results::heading);
    untilEqual(0, () -> Results.jobs().length);
    untilContains("Endless", Results::page);
    Desktop.screenshot("stopped");
    List<String> table = saveCsv(editor, "notConverged").lines().toList();
    ToDoubleFunction<String> column =
        name -> Double.parseDouble(cells(table.get(1)).get(cells(table.get(0)).indexOf(name)));
    require(column.applyAsDouble("lowerBound") < column.applyAsDouble("upperBound"), "bounds");
    Results.solveAndReadThePapersCost(Editor.open(Editor.paper()));
  }
}
