package org.mdp.dsl.ui.internal.setup;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;

/** Asks what a new model starts from, and where it goes. The project need not exist yet. */
final class NewModelPage extends WizardPage {
  private static final String ENDING = "." + Plugin.EXTENSION;
  private static final String STARTER = "shop" + ENDING;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final List<Example> examples = Example.all();
  private String folder;
  private String name = STARTER;
  private @Nullable Example example;

  NewModelPage(String folder) {
    super("model", "MDP Model", null);
    this.folder = folder;
    setDescription("Start from a small repair shop, or from an example that asks your question.");
  }

  /** Returns the chosen example, which is empty for the starter model. */
  Optional<Example> example() {
    return Optional.ofNullable(example);
  }

  IFile file() {
    return workspace.getRoot().getFile(path());
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
    Table starts = starts(form);
    Text folderField = field(form, "&Project or folder:", folder);
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.setEnabled(workspace.getRoot().getProjects().length > 0);
    browse.addListener(SWT.Selection, event -> browse(folderField));
    Text nameField = field(form, "File na&me:", name);
    starts.addListener(
        SWT.Selection,
        event -> {
          boolean isNamedByUser = !name.equals(example().map(Example::file).orElse(STARTER));
          int chosen = starts.getSelectionIndex();
          example = chosen > 0 ? examples.get(chosen - 1) : null;
          nameField.setText(isNamedByUser ? name : example().map(Example::file).orElse(STARTER));
        });
    for (Text field : List.of(folderField, nameField)) {
      field.addModifyListener(
          event -> {
            folder = folderField.getText().strip();
            name = nameField.getText().strip();
            validate();
          });
    }
    setControl(form);
    validate();
  }

  private Table starts(Composite form) {
    Table table = new Table(form, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    List<TableColumn> columns = List.of(new TableColumn(table, 0), new TableColumn(table, 0));
    new TableItem(table, 0).setText(new String[] {"A small shop", "Put in your own figures."});
    for (Example each : examples) {
      String title = each.file().replace(ENDING, "");
      new TableItem(table, 0).setText(new String[] {title, each.question()});
    }
    columns.forEach(TableColumn::pack);
    table.setSelection(0);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(table);
    return table;
  }

  private static Text field(Composite form, String label, String text) {
    new Label(form, SWT.NONE).setText(label);
    Text field = new Text(form, SWT.BORDER);
    field.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    return field;
  }

  private void browse(Text field) {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(getShell(), workspace.getRoot(), false, null);
    dialog.showClosedProjects(false);
    if (dialog.open() == Window.OK && dialog.getResult()[0] instanceof IPath chosen) {
      field.setText(chosen.makeRelative().toString());
    }
  }

  private IPath path() {
    return IPath.ROOT.append(folder).append(name.endsWith(ENDING) ? name : name + ENDING);
  }

  private void validate() {
    String fault = fault();
    setErrorMessage(fault);
    setPageComplete(fault == null);
    boolean isNew = fault == null && !file().getProject().exists();
    setMessage(
        isNew
            ? "The project '" + file().getProject().getName() + "' will be created for the model."
            : null);
  }

  private @Nullable String fault() {
    if (folder.isEmpty() || name.isEmpty()) {
      return "Give a project and a file name. A project that does not exist is created.";
    }
    IStatus valid = workspace.validatePath(path().toString(), IResource.FILE);
    if (!valid.isOK()) {
      return valid.getMessage();
    }
    IProject project = file().getProject();
    if (project.exists() && !project.isOpen()) {
      return "The project '" + project.getName() + "' is closed.";
    }
    return workspace.getRoot().exists(path())
        ? file().getName() + " exists. Choose another name."
        : null;
  }
}
