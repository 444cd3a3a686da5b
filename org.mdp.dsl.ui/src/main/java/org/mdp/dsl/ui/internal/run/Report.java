package org.mdp.dsl.ui.internal.run;

import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;

/** The answer to a solve or a simulation, and the text that it came from. */
record Report(String title, String solved, Answer answer) {
  boolean isOf(OpenModel model) {
    return model.origin().uri().equals(answer.origin().uri());
  }

  String heading() {
    boolean changed =
        OpenModels.all()
            .filter(this::isOf)
            .anyMatch(model -> !model.document().get().equals(solved));
    return changed ? title + " (the model has changed since)" : title;
  }

  String page(boolean dark) {
    return answer
        .report("html")
        .replaceFirst("<html", "<html data-theme=\"" + (dark ? "dark" : "light") + "\"");
  }
}
