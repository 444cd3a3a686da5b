package org.mdp.solver.json;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON as it goes, so that a policy of a million rows needs no copy in memory. */
final class Output {
  private static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  /** Writes the members of an object. */
  interface Members<T> {
    void write(Output out, T value) throws IOException;
  }

  private final JsonWriter json;
  private final boolean indented;

  private Output(Writer target, boolean indented) {
    this.indented = indented;
    json = new JsonWriter(target);
    json.setFormattingStyle(indented ? FormattingStyle.PRETTY : ONE_LINE);
  }

  /** One document, with its format and a final line feed. */
  static <T> void document(Writer target, int format, boolean indented, T value, Members<T> members)
      throws IOException {
    Output out = new Output(target, indented);
    out.json.beginObject();
    out.put("format", format);
    members.write(out, value);
    out.json.endObject();
    target.write('\n');
  }

  static <T> String document(int format, boolean indented, T value, Members<T> members) {
    StringWriter text = new StringWriter();
    try {
      document(text, format, indented, value, members);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be written", e);
    }
    return text.toString();
  }

  /** A string, number, truth value or enum constant, or a list or map of them; null is left out. */
  void put(String key, @Nullable Object value) throws IOException {
    if (value == null) {
      return;
    }
    json.name(key);
    if (indented) {
      StringWriter line = new StringWriter();
      new Output(line, false).plain(value);
      json.jsonValue(line.toString());
    } else {
      plain(value);
    }
  }

  void putOrNull(String key, @Nullable Double value) throws IOException {
    if (value == null) {
      json.name(key).nullValue();
    } else {
      put(key, value);
    }
  }

  /** Writes an object, or nothing for null. */
  <T> void object(String key, @Nullable T value, Members<T> members) throws IOException {
    if (value != null) {
      json.name(key).beginObject();
      members.write(this, value);
      json.endObject();
    }
  }

  <T> void objects(String key, List<T> values, Members<T> members) throws IOException {
    json.name(key).beginArray();
    for (T value : values) {
      json.beginObject();
      members.write(this, value);
      json.endObject();
    }
    json.endArray();
  }

  /** Writes a list of objects, or nothing for an empty one. */
  <T> void objectsIfAny(String key, List<T> values, Members<T> members) throws IOException {
    if (!values.isEmpty()) {
      objects(key, values, members);
    }
  }

  /** An object with an object for each name. */
  <T> void named(String key, Map<String, T> values, Members<T> members) throws IOException {
    json.name(key).beginObject();
    for (Map.Entry<String, T> entry : values.entrySet()) {
      object(entry.getKey(), entry.getValue(), members);
    }
    json.endObject();
  }

  private void plain(Object value) throws IOException {
    if (value instanceof Double number) {
      if (Double.isFinite(number)) {
        json.jsonValue(Format.number(number));
      } else {
        json.value(number.toString());
      }
    } else if (value instanceof Number whole) {
      json.value(whole.longValue());
    } else if (value instanceof Boolean truth) {
      json.value(truth);
    } else if (value instanceof Enum<?> constant) {
      json.value(Format.word(constant));
    } else if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        plain(item);
      }
      json.endArray();
    } else if (value instanceof Map<?, ?> entries) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        json.name((String) entry.getKey());
        plain(entry.getValue());
      }
      json.endObject();
    } else {
      json.value((String) value);
    }
  }
}
