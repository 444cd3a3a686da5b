package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonObject;
import org.mdp.dsl.ui.internal.document.OpenModel;

/** The result of a run, in the forms that the server gives, and the text that it came from. */
record Report(String title, OpenModel model, int version, String text, String html, String csv) {
  static Report of(String title, OpenModel model, int version, JsonObject answer) {
    return new Report(
        title,
        model,
        version,
        answer.get("text").getAsString(),
        answer.get("html").getAsString(),
        answer.get("csv").getAsString());
  }

  String heading() {
    return model.version() == version ? title : title + " (the model has changed since)";
  }

  String page(boolean dark) {
    return html.replaceFirst("<html", "<html data-theme=\"" + (dark ? "dark" : "light") + "\"");
  }
}
