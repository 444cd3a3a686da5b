package org.mdp.dsl.ui.internal.setup;

import com.google.gson.JsonObject;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.mdp.dsl.ui.internal.document.ModelEditor;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.server.ServerException;
import org.mdp.dsl.ui.internal.support.Ui;

/** Creates a file with the server's starter model or an example, and opens it. */
public final class NewModelWizard extends BasicNewResourceWizard {
  private static final String TITLE = "New MDP Model";
  private static final int POLL_MILLIS = 100;
  private static final String FIRST_PROJECT = "Repair shop";

  @Override
  public void addPages() {
    setWindowTitle(TITLE);
    setNeedsProgressMonitor(true);
    addPage(new NewModelPage(selectedFolder()));
  }

  private String selectedFolder() {
    IResource selected = Adapters.adapt(getSelection().getFirstElement(), IResource.class);
    return Stream.concat(
            Stream.ofNullable(selected instanceof IFile file ? file.getParent() : selected),
            Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects()))
        .filter(folder -> folder.isAccessible() && folder.getProject() != null)
        .map(folder -> folder.getFullPath().makeRelative().toString())
        .findFirst()
        .orElse(FIRST_PROJECT);
  }

  @Override
  public boolean performFinish() {
    NewModelPage page = (NewModelPage) getStartingPage();
    IFile file = page.file();
    Optional<Example> example = page.example();
    try {
      getContainer().run(true, true, monitor -> create(file, example, monitor));
      selectAndReveal(file);
      ModelEditor.open(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      return true;
    } catch (InvocationTargetException e) {
      Ui.refuse(
          TITLE,
          e.getCause() instanceof CoreException fault
              ? fault.getStatus().getMessage()
              : ServerException.explain(e.getTargetException()));
    } catch (PartInitException e) {
      Ui.refuse(TITLE, e.getStatus().getMessage());
    } catch (InterruptedException cancelled) {
      // The wizard stays open.
    }
    return false;
  }

  private static void create(IFile file, Optional<Example> example, IProgressMonitor monitor)
      throws InterruptedException, InvocationTargetException {
    byte[] text =
        example.isPresent() ? Example.read(example.get().file()) : starter(file.getName(), monitor);
    try {
      IContainer folder =
          new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
      for (String name : example.map(Example::dataFiles).orElse(List.of())) {
        copyData(name, folder.getFile(IPath.fromPortableString(name)));
      }
      file.create(text, false, false, null);
    } catch (CoreException e) {
      throw new InvocationTargetException(e);
    }
  }

  /** Two examples may read the same log. */
  private static void copyData(String name, IFile copy) throws CoreException {
    if (!copy.exists()) {
      copy.create(Example.read(name), false, false, null);
    } else if (!Arrays.equals(copy.readAllBytes(), Example.read(name))) {
      throw new CoreException(
          Status.error(name + " exists, and is not the example's. Choose another folder."));
    }
  }

  private static byte[] starter(String name, IProgressMonitor monitor)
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
      return answer.get().get("text").getAsString().getBytes(StandardCharsets.UTF_8);
    } catch (ExecutionException e) {
      throw new InvocationTargetException(e);
    }
  }
}
