package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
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
    driver.check("a model with errors is refused plainly", RunChecks::refusal);
    driver.check("the editor's menu simulates", RunChecks::simulate);
    driver.check("the explorer's menu generates into the workspace", RunChecks::generate);
    driver.check("a long solve shows progress, and stops with its bounds", RunChecks::cancel);
  }

  /** Value iteration takes minutes for this shop. */
  static Editor startLongSolve() throws Exception {
    String plant = Files.readString(Path.of(System.getProperty("driver.plant")));
    Editor editor = Editor.open(plant.replace("solve full", "solve full using valueIteration"));
    Widgets.clickTool(Results.SOLVE);
    until("progress with bounds", Results::heading, text -> text.matches("Solving .*….*[0-9].*"));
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
  }

  private static void lens() throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("solve full\n", "") + "solve other\n");
    editor.caretBefore("solve other");
    int line = ui(() -> editor.widget().getLineAtOffset(editor.offset("solve other")));
    until("the links", () -> ui(() -> editor.widget().getLineVerticalIndent(line) > 0));
    editor.caretAfter("solve other\n");
    Point task = editor.place("lve other");
    Desktop.click(new Point(task.x, task.y - ui(() -> editor.widget().getLineHeight())), 1);
    untilEqual("Solution of " + editor.file().getName(), Results::heading);
    untilContains("181.98", Results::page);
    require(!Results.page().contains("182.63"), "no other task");
    Desktop.point(new Point(0, 0));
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
    Results.solve(Editor.open("saved.mdpm", Editor.paper()));
    Widgets.clickTool("Save as CSV");
    IFile csv = Editor.project().getFile("saved-results.csv");
    // The system's file dialog has no widgets to wait for.
    Waiting.repeat(() -> press("Return"), "181.977", () -> csv.exists() ? csv.readString() : "");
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
    Desktop.screenshot("generate");
    Widgets.clickButton("PRISM Model");
    IFolder folder = Editor.project().getFolder("generated");
    until("a generated file", () -> folder.exists() && folder.members().length > 0);
    require(((IFile) folder.members()[0]).readString().contains("endmodule"), "a PRISM model");
    untilContains("Wrote ", Widgets::popupText);
  }

  private static void cancel() throws Exception {
    Editor editor = startLongSolve();
    require(Results.jobs().length == 1, "one job");
    editor.replace("spares 20", "spares twenty");
    untilEqual(List.of("twenty"), editor::squiggles);
    Desktop.screenshot("solving");
    Widgets.clickTool("Stop");
    untilContains("stopped early", Results::heading);
    untilEqual(0, () -> Results.jobs().length);
    untilContains("Plant", Results::page);
    untilContains("Proved bounds", Results::page);
    Desktop.screenshot("stopped");
    Results.solveAndReadThePapersCost(Editor.open(Editor.paper()));
  }
}
