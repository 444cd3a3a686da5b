package org.mdp.dsl.ui.internal.run;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.Origin;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;
import org.mdp.dsl.ui.internal.support.WholeFile;

/** Writes what Generate gives into a folder beside the model, and shows it. */
final class GeneratedFiles {
  private static final String FOLDER = "generated";
  private static final String TITLE = "Generate";
  private static final int MOST_POINTS_NAMED = 12;

  private static final List<String> FORMATS = List.of("json", "prism", "drn");

  private GeneratedFiles() {}

  static Optional<String> askFormat(Origin origin) {
    String question =
        "What should be generated from "
            + origin.name()
            + "?\n\nIt goes into the folder '"
            + FOLDER
            + "' beside the model, and replaces files of the same name there.";
    String[] buttons = {
      "&Solver Input (JSON)", "&PRISM Model", "Storm Model (&DRN)", IDialogConstants.CANCEL_LABEL
    };
    // None is the default, which GTK would move past Cancel.
    int choice =
        new MessageDialog(Ui.shell(), TITLE, null, question, MessageDialog.QUESTION, -1, buttons)
            .open();
    return choice >= 0 && choice < FORMATS.size()
        ? Optional.of(FORMATS.get(choice))
        : Optional.empty();
  }

  static void write(Answer answer) {
    Origin origin = answer.origin();
    IFolder resource =
        origin.file() == null || origin.file().getParent().getLocation() == null
            ? null
            : origin.file().getParent().getFolder(IPath.fromPortableString(FOLDER));
    if (resource != null) {
      write(resource.getLocation().toPath(), answer, resource);
    } else if (origin.path() != null) {
      write(origin.path().resolveSibling(FOLDER), answer, null);
    } else {
      Ui.refuse(TITLE, "Save the model first: files are generated in a folder beside it.");
    }
  }

  private static void write(Path folder, Answer answer, @Nullable IFolder resource) {
    List<Path> inputs = answer.inputs();
    List<String> names = new ArrayList<>();
    List<String> points = new ArrayList<>();
    try {
      Files.createDirectories(folder);
      for (JsonElement each : answer.files()) {
        JsonObject file = each.getAsJsonObject();
        String name = new File(file.get("name").getAsString()).getName();
        WholeFile.write(folder.resolve(name), file.get("content").getAsString(), inputs);
        names.add(name);
        if (file.get("point") instanceof JsonPrimitive point) {
          points.add(name + " is " + point.getAsString());
        }
      }
      String written = names.size() == 1 ? names.get(0) : names.size() + " files";
      Ui.notice(
          "Wrote "
              + written
              + " to "
              + (resource == null ? folder : resource.getFullPath())
              + "."
              + listed(points));
    } catch (IOException e) {
      Ui.refuse(TITLE, "Cannot write to " + folder + ": " + WholeFile.reason(e) + ".");
    }
    if (resource != null && !names.isEmpty()) {
      reveal(resource, names.get(0));
    }
  }

  /** The files of a sweep are numbered, so this says which point each of them is. */
  private static String listed(List<String> points) {
    return points.stream().limit(MOST_POINTS_NAMED).map(line -> "\n" + line).collect(joining())
        + (points.size() > MOST_POINTS_NAMED ? "\n…\n" + points.get(points.size() - 1) : "");
  }

  private static void reveal(IFolder folder, String name) {
    try {
      folder.refreshLocal(IResource.DEPTH_ONE, null);
      Ui.later(
          () ->
              Ui.page()
                  .ifPresent(
                      page ->
                          BasicNewResourceWizard.selectAndReveal(
                              folder.getFile(name), page.getWorkbenchWindow())));
    } catch (CoreException e) {
      Plugin.log().log(e.getStatus());
    }
  }
}
