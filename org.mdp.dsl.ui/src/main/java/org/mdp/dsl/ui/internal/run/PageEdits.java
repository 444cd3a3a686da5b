package org.mdp.dsl.ui.internal.run;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.mdp.dsl.ui.internal.document.ModelEditor;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** Writes values, inserts a policy or goes to a declaration, as the server says. */
final class PageEdits {
  private PageEdits() {}

  static void make(PageRequest request, OpenModel model, Runnable afterwards) {
    if (model.origin().isReadOnly() && !request.type().equals("locate")) {
      Ui.refuse(Plugin.NAME, model.origin().name() + " is read-only.");
      return;
    }
    model.command(
        request.command(),
        request.choices(),
        answer -> {
          apply(answer, model);
          afterwards.run();
        },
        reason -> Ui.refuse(Plugin.NAME, reason));
  }

  private static void apply(JsonObject answer, OpenModel model) {
    Gson gson = new Gson();
    List<TextEdit> edits = List.of(gson.fromJson(answer.get("edits"), TextEdit[].class));
    if (!edits.isEmpty()) {
      model.apply(new WorkspaceEdit(Map.of(model.origin().uri(), edits)));
    }
    IRegion shown =
        Places.region(model.document(), gson.fromJson(answer.get("range"), Range.class));
    ModelEditor.reveal(model, shown);
  }
}
