package org.mdp.dsl.ui.internal.document;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;

/** Opens a model in the Generic Editor, whichever editor the file was last opened with. */
public final class ModelEditor {
  private static final String ID = "org.eclipse.ui.genericeditor.GenericEditor";

  private ModelEditor() {}

  public static IEditorPart open(IWorkbenchPage page, IFile file) throws PartInitException {
    return page.openEditor(
        new FileEditorInput(file), ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
  }
}
