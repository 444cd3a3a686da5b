package org.mdp.dsl.ide.internal.commands;

import com.google.common.primitives.Longs;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.internal.problems.Wording;

/** The one object that a command takes. Fields that it does not know are passed over. */
final class Arguments {
  private final JsonObject fields;

  Arguments(@Nullable List<Object> arguments) {
    if (arguments == null || arguments.isEmpty()) {
      fields = new JsonObject();
    } else if (arguments.size() == 1 && arguments.get(0) instanceof JsonObject object) {
      fields = object;
    } else {
      throw Refusal.invalid("A command takes one object, such as {\"uri\": \"file:///a.mdpm\"}.");
    }
  }

  String uri() {
    return required("uri");
  }

  Optional<String> task() {
    return text("task");
  }

  Optional<String> text(String name) {
    return field(name, JsonPrimitive::isString, "a string").map(JsonPrimitive::getAsString);
  }

  String required(String name) {
    return text(name).orElseThrow(() -> Refusal.invalid("This command needs a '" + name + "'."));
  }

  boolean truth(String name) {
    return field(name, JsonPrimitive::isBoolean, "true or false")
        .map(JsonPrimitive::getAsBoolean)
        .orElse(false);
  }

  /** Expressions, by the name of the param that each is for. */
  Map<String, String> values() {
    if (!(fields.get("values") instanceof JsonObject given)) {
      throw Refusal.invalid("This command needs 'values', such as {\"spareCount\": \"3\"}.");
    }
    Arguments each = new Arguments(List.of(given));
    Map<String, String> values = new LinkedHashMap<>();
    for (String name : given.keySet()) {
      each.field(name, value -> !value.isBoolean(), "a number or an expression")
          .ifPresent(value -> values.put(name, value.getAsString()));
    }
    return values;
  }

  Optional<Duration> timeLimit() {
    return field(
            "timeLimit",
            value -> value.isNumber() && value.getAsDouble() > 0,
            "a number of seconds above 0")
        .map(seconds -> Duration.ofNanos((long) Math.ceil(seconds.getAsDouble() * 1e9)));
  }

  long seed() {
    return field(
            "seed",
            value -> value.isNumber() && Longs.tryParse(digits(value)) != null,
            "a whole number")
        .map(value -> Long.parseLong(digits(value)))
        .orElse(1L);
  }

  /** Some clients write every number with a fraction. */
  private static String digits(JsonPrimitive number) {
    return number.getAsString().replaceFirst("\\.0+$", "");
  }

  private Optional<JsonPrimitive> field(String name, Predicate<JsonPrimitive> fits, String kind) {
    JsonElement value = fields.get(name);
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    } else if (value instanceof JsonPrimitive plain && fits.test(plain)) {
      return Optional.of(plain);
    }
    throw Refusal.invalid(
        "'" + name + "' must be " + kind + ", not " + Wording.quote(value.toString()) + ".");
  }
}
