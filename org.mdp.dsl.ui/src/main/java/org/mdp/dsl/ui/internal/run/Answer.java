package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.mdp.dsl.ui.internal.document.Origin;

/** What the server says to a command on a model, as docs/language-server.md describes it. */
record Answer(Origin origin, JsonObject fields) {
  /** The form is "text", "html", "csv", "page" or "summary". */
  String report(String form) {
    return fields.get(form).getAsString();
  }

  JsonArray files() {
    return fields.getAsJsonArray("files");
  }

  /** Returns the model and its data files, which nothing may be saved over. */
  List<Path> inputs() {
    return Stream.concat(
            Stream.ofNullable(origin.path()),
            fields.getAsJsonArray("dataFiles").asList().stream()
                .map(uri -> Path.of(URI.create(uri.getAsString()))))
        .toList();
  }
}
