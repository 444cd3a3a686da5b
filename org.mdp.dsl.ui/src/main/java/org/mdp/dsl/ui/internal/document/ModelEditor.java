package org.mdp.dsl.ui.internal.document;

import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** Opens a model in the Generic Editor, whichever editor the file was last opened with. */
public final class ModelEditor {
  private static final String ID = "org.eclipse.ui.genericeditor.GenericEditor";

  private ModelEditor() {}

  public static IEditorPart open(IWorkbenchPage page, IFile file) throws PartInitException {
    return page.openEditor(
        new FileEditorInput(file), ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
  }

  /** Opens the model again if it was closed, and leaves the focus where it is. */
  public static Optional<OpenModel> reopen(Origin origin) {
    return OpenModels.all()
        .filter(model -> model.origin().uri().equals(origin.uri()))
        .findAny()
        .or(() -> Ui.page().flatMap(page -> openQuietly(page, origin)));
  }

  private static Optional<OpenModel> openQuietly(IWorkbenchPage page, Origin origin) {
    if (origin.path() == null || !Files.exists(origin.path())) {
      return Optional.empty();
    }
    IEditorInput input =
        origin.file() != null
            ? new FileEditorInput(origin.file())
            : new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(origin.path().toUri()));
    try {
      return OpenModels.viewerOf(page.openEditor(input, ID, false)).flatMap(OpenModels::in);
    } catch (PartInitException e) {
      Plugin.log().log(e.getStatus());
      return Optional.empty();
    }
  }

  /** Brings an editor of the model to the front, with a part of its text selected. */
  public static void reveal(OpenModel model, IRegion part) {
    Ui.page().stream()
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(
            editor ->
                OpenModels.viewerOf(editor).flatMap(OpenModels::in).equals(Optional.of(model)))
        .findFirst()
        .ifPresent(
            editor -> {
              editor.getSite().getPage().activate(editor);
              if (editor instanceof ITextEditor text) {
                text.selectAndReveal(part.getOffset(), part.getLength());
              }
            });
  }
}
