package org.mdp.dsl.ui.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.mdp.dsl.ui.internal.document.Origin;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;
import org.mdp.dsl.ui.internal.support.WholeFile;

/** Saves a report where the user chooses. */
final class Export {
  private static final String TITLE = "Save Report";

  private Export() {}

  static void save(Shell shell, Answer answer, String extension) {
    Origin origin = answer.origin();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(TITLE);
    dialog.setOverwrite(true);
    // Not the model's bare name, which its data file may well have.
    dialog.setFileName(origin.name().replaceFirst("\\.[^.]*$", "") + "-results." + extension);
    if (origin.path() != null) {
      dialog.setFilterPath(String.valueOf(origin.path().getParent()));
    }
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    if (chosen.toLowerCase(Locale.ROOT).endsWith("." + Plugin.EXTENSION)) {
      Ui.refuse(
          TITLE, "A report cannot take a model's place. Choose a name in ." + extension + ".");
    } else {
      Job.create(
              "Saving " + chosen,
              (ICoreRunnable) monitor -> write(Path.of(chosen), answer, extension))
          .schedule();
    }
  }

  private static void write(Path path, Answer answer, String form) throws CoreException {
    try {
      WholeFile.write(path, answer.report(form), answer.inputs());
    } catch (IOException e) {
      Ui.refuse(TITLE, "Cannot write " + path + ": " + WholeFile.reason(e) + ".");
    }
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }
}
