package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;

/** New Model. */
final class WizardChecks {
  private WizardChecks() {}

  /** These come first, since one of them deletes the workspace's only project. */
  static void all(Driver driver) {
    driver.check("the wizard makes a project in an empty workspace", WizardChecks::empty);
    driver.check("the wizard makes a model that solves", WizardChecks::starter);
    driver.check("the wizard copies an example with its log", WizardChecks::example);
  }

  private static void empty() throws Exception {
    Editor.project().delete(true, null);
    try {
      Desktop.screenshot("empty-workspace");
      open(StructuredSelection.EMPTY);
      Desktop.screenshot("wizard");
      Editor editor = finish();
      Results.solve(editor);
      IProject made = editor.file().getProject();
      onUi(() -> Widgets.page().closeAllEditors(false));
      made.delete(true, null);
    } finally {
      Editor.project().create(null);
      Editor.project().open(null);
    }
  }

  private static void starter() throws Exception {
    open(new StructuredSelection(Editor.project()));
    Editor editor = finish();
    require(editor.file().equals(Editor.project().getFile("shop.mdpm")), "the new file");
    Results.solve(editor);
    open(new StructuredSelection(editor.file()));
    untilContains("shop.mdpm exists", Widgets::popupText);
  }

  private static void example() throws Exception {
    open(new StructuredSelection(Editor.project()));
    onUi(
        () -> {
          Table starts = Widgets.inPopups(Table.class).findFirst().orElseThrow();
          Stream.of(starts.getItems())
              .filter(item -> item.getText().equals("presses"))
              .forEach(starts::setSelection);
          Widgets.select(starts);
        });
    untilContains("presses.mdpm", Widgets::popupText);
    Editor editor = finish();
    require(editor.text().contains("fit(data"), "the example");
    Results.solve(editor);
  }

  private static void open(StructuredSelection selection) throws Exception {
    Waiting.later(
        () -> {
          try {
            IWorkbench workbench = PlatformUI.getWorkbench();
            IWorkbenchWizard wizard =
                workbench
                    .getNewWizardRegistry()
                    .findWizard(Driver.PLUGIN + ".newModel")
                    .createWizard();
            wizard.init(workbench, selection);
            new WizardDialog(Widgets.window().getShell(), wizard).open();
          } catch (CoreException e) {
            throw new AssertionError(e);
          }
        });
    untilContains("shop.mdpm", Widgets::popupText);
  }

  private static Editor finish() throws Exception {
    Widgets.clickButton("Finish");
    until("an editor", () -> ui(() -> Widgets.page().getActiveEditor() != null));
    return Editor.active();
  }
}
