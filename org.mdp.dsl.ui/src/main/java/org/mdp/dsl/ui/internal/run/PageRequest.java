package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of the few things that a page may ask. But for "ready", each is a command of the server.
 *
 * @param choices only the field that the command needs, so no page can name a file
 */
record PageRequest(String type, JsonObject choices) {
  /** Passes over every other message. */
  static List<PageRequest> allIn(String json) {
    return JsonParser.parseString(json) instanceof JsonArray messages
        ? messages.asList().stream().flatMap(message -> of(message).stream()).toList()
        : List.of();
  }

  String command() {
    return "mdpm." + type;
  }

  private static Optional<PageRequest> of(JsonElement element) {
    if (!(element instanceof JsonObject message) || !isText(message.get("type"))) {
      return Optional.empty();
    }
    return switch (message.get("type").getAsString()) {
      case "ready" -> Optional.of(new PageRequest("ready", new JsonObject()));
      case "whatIf", "writeValues" -> with(message, "values", isValues(message.get("values")));
      case "insertPolicy" -> with(message, "policy", isText(message.get("policy")));
      case "locate" -> with(message, "declaration", isText(message.get("declaration")));
      default -> Optional.empty();
    };
  }

  private static Optional<PageRequest> with(JsonObject message, String field, boolean fits) {
    if (!fits) {
      return Optional.empty();
    }
    JsonObject choices = new JsonObject();
    choices.add(field, message.get(field));
    return Optional.of(new PageRequest(message.get("type").getAsString(), choices));
  }

  private static boolean isValues(@Nullable JsonElement value) {
    return value instanceof JsonObject values
        && values.asMap().values().stream().allMatch(PageRequest::isText);
  }

  private static boolean isText(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive text && text.isString();
  }
}
