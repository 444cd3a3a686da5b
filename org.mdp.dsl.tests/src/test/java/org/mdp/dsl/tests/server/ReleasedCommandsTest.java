package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The calls that version 1.0.0 took, with the path and the type of all that it answered. */
class ReleasedCommandsTest extends WithEditor {
  record Call(
      String command, Map<String, Object> argument, List<String> answer, List<String> files) {}

  record Stored(String model, List<Call> calls) {}

  @Test
  void everyCommandStillAnswersWithAllThatItDid() throws IOException {
    Stored stored =
        new Gson()
            .fromJson(
                Files.readString(Path.of("src/test/resources/format-1/commands.json")),
                Stored.class);
    String uri = editor.open("file:///models/names.mdpm", stored.model()).uri;
    assertThat(stored.calls()).isNotEmpty();
    for (Call call : stored.calls()) {
      Map<String, Object> argument = new HashMap<>(call.argument());
      argument.put("uri", uri);
      JsonObject answer = editor.execute(call.command(), argument);
      Set<String> paths = new HashSet<>();
      addPaths("$", answer, paths);
      assertThat(paths).as(call.command()).containsAll(call.answer());
      if (call.files() != null) {
        assertThat(answer.getAsJsonArray("files"))
            .map(file -> file.getAsJsonObject().get("name").getAsString())
            .isEqualTo(call.files());
      }
    }
  }

  private static void addPaths(String at, JsonElement value, Set<String> paths) {
    if (value instanceof JsonObject object) {
      paths.add(at + " object");
      object.asMap().forEach((key, member) -> addPaths(at + "." + key, member, paths));
    } else if (value instanceof JsonPrimitive plain) {
      paths.add(at + (plain.isNumber() ? " number" : plain.isBoolean() ? " boolean" : " string"));
    } else if (value.isJsonArray()) {
      paths.add(at + " array");
      value.getAsJsonArray().forEach(item -> addPaths(at + "[]", item, paths));
    }
  }
}
