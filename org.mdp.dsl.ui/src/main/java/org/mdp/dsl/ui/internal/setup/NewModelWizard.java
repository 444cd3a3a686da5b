package org.mdp.dsl.ui.internal.setup;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.mdp.dsl.ui.internal.document.ModelEditor;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.server.ServerException;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** Creates a file with the server's starter model, and opens it. */
public final class NewModelWizard extends BasicNewResourceWizard {
  private static final String TITLE = "New MDP Model";
  private static final int POLL_MILLIS = 100;

  private byte[] starter = new byte[0];

  @Override
  public void addPages() {
    setWindowTitle(TITLE);
    setNeedsProgressMonitor(true);
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(starter);
          }
        };
    page.setTitle("MDP Model");
    page.setDescription("Create a small repair shop that is ready to solve.");
    page.setFileExtension(Plugin.EXTENSION);
    page.setFileName("shop." + Plugin.EXTENSION);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    WizardNewFileCreationPage page = (WizardNewFileCreationPage) getStartingPage();
    String name = page.getFileName().replaceFirst("\\.[^.]*$", "");
    try {
      getContainer().run(true, true, monitor -> fetchStarter(name, monitor));
      IFile file = page.createNewFile();
      if (file == null) {
        return false;
      }
      selectAndReveal(file);
      ModelEditor.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      return true;
    } catch (InvocationTargetException e) {
      Ui.refuse(TITLE, ServerException.explain(e.getTargetException()));
    } catch (PartInitException e) {
      Ui.refuse(TITLE, e.getStatus().getMessage());
    } catch (InterruptedException cancelled) {
      // The wizard stays open.
    }
    return false;
  }

  private void fetchStarter(String name, IProgressMonitor monitor)
      throws InterruptedException, InvocationTargetException {
    monitor.beginTask("Starting the language server", IProgressMonitor.UNKNOWN);
    JsonObject argument = new JsonObject();
    argument.addProperty("name", name);
    CompletableFuture<JsonObject> answer =
        Server.INSTANCE.execute("mdpm.new", argument, UUID.randomUUID().toString());
    while (!answer.isDone()) {
      if (monitor.isCanceled()) {
        throw new InterruptedException();
      }
      Thread.sleep(POLL_MILLIS);
    }
    try {
      starter = answer.get().get("text").getAsString().getBytes(StandardCharsets.UTF_8);
    } catch (ExecutionException e) {
      throw new InvocationTargetException(e);
    }
  }
}
