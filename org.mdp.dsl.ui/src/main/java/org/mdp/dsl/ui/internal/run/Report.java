package org.mdp.dsl.ui.internal.run;

import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Origin;

/** The answer to a solve or a simulation, and the text that it came from. */
record Report(String title, String solved, Answer answer) {
  boolean isOf(Origin model) {
    return model.uri().equals(answer.origin().uri());
  }

  boolean isOutdated() {
    return OpenModels.all()
        .anyMatch(model -> isOf(model.origin()) && !model.document().get().equals(solved));
  }

  String heading() {
    return isOutdated() ? title + " (the model has changed since)" : title;
  }
}
