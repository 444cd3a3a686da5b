package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.ModelEditor;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/**
 * Solve, Simulate and Generate: on the model of the report or file in focus, or the one being
 * edited.
 */
public final class RunHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Kind kind = Kind.of(event.getCommand().getId()).orElseThrow();

    try {
      model(event)
          .ifPresentOrElse(
              model -> Run.start(kind, model, new JsonObject()),
              () ->
                  Ui.refuse(Plugin.NAME, "Open a model (.mdpm) in the Generic Text Editor first."));
    } catch (PartInitException e) {
      Ui.refuse(Plugin.NAME, e.getStatus().getMessage());
    }
    return null;
  }

  private static Optional<OpenModel> model(ExecutionEvent event) throws PartInitException {
    if (HandlerUtil.getActivePart(event) instanceof ResultsView
        && ResultsView.lastReport().isPresent()) {
      return ResultsView.model();
    }
    return OpenModels.viewerOf(editor(event)).flatMap(OpenModels::in);
  }

  private static @Nullable IEditorPart editor(ExecutionEvent event) throws PartInitException {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    if (Adapters.adapt(selected, IResource.class) instanceof IFile file
        && Plugin.EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
      return ModelEditor.open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(), file);
    }
    return HandlerUtil.getActiveEditor(event);
  }
}
