package org.mdp.solver.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Limits;

/**
 * A text of one or more JSON documents. It parses them into maps, lists and plain values, and finds
 * the place of a value again when something is wrong with it.
 */
final class JsonText {
  /** Room for the deepest expression, inside the objects around it. */
  static final int DEPTH = Limits.EXPRESSION_DEPTH + 50;

  /** An upper estimate of the heap for a parsed value and its part of the records. */
  private static final int BYTES_PER_VALUE = 200;

  private final String text;
  private final Map<String, String> sharedKeys = new HashMap<>();
  private long valuesLeft;

  private JsonText(String text, long heapBytes) {
    this.text = text;
    this.valuesLeft = (heapBytes - 2L * text.length()) / BYTES_PER_VALUE;
  }

  static List<Node> parse(String text) {
    return parse(text, Runtime.getRuntime().maxMemory());
  }

  static List<Node> parse(String text, long heapBytes) {
    return new JsonText(text, heapBytes).documents();
  }

  private List<Node> documents() {
    if (text.isBlank()) {
      throw new InvalidJsonException("the file is empty", 1, 1, "");
    }
    JsonReader reader = reader();
    List<Node> documents = new ArrayList<>();
    try {
      do {
        documents.add(Node.root(this, documents.size(), value(reader, 0)));
      } while (hasNextDocument(reader));
      return documents;
    } catch (EOFException e) {
      throw errorAt(reader, 0, "the JSON stops short here: was the file written completely?", "");
    } catch (IOException e) {
      throw errorAt(reader, 1, "this is not valid JSON: " + syntaxAdvice(e), "");
    }
  }

  private JsonReader reader() {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(DEPTH + 1);
    return reader;
  }

  /** Only a lenient reader looks past the first document. */
  private static boolean hasNextDocument(JsonReader reader) throws IOException {
    reader.setStrictness(Strictness.LENIENT);
    JsonToken next = reader.peek();
    reader.setStrictness(Strictness.STRICT);
    if (next != JsonToken.END_DOCUMENT && next != JsonToken.BEGIN_OBJECT) {
      throw errorAt(reader, 0, "there is more text after the end of the JSON", "");
    }
    return next == JsonToken.BEGIN_OBJECT;
  }

  private @Nullable Object value(JsonReader reader, int depth) throws IOException {
    JsonToken token = reader.peek();
    if (depth >= DEPTH) {
      throw errorAt(reader, 1, "JSON may be nested at most " + DEPTH + " deep", "");
    }
    if (--valuesLeft < 0) {
      throw errorAt(reader, 1, "there are too many values to read in Java's heap (-Xmx)", "");
    }
    return switch (token) {
      case BEGIN_OBJECT -> object(reader, depth);
      case BEGIN_ARRAY -> array(reader, depth);
      case NUMBER -> number(reader);
      case BOOLEAN -> reader.nextBoolean();
      case NULL -> {
        reader.nextNull();
        yield null;
      }
      default -> reader.nextString();
    };
  }

  private Map<String, @Nullable Object> object(JsonReader reader, int depth) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = sharedKeys.computeIfAbsent(reader.nextName(), first -> first);
      if (members.containsKey(key)) {
        throw errorAt(reader, key.length() + 2, Node.quote(key) + " is given twice", "");
      }
      members.put(key, value(reader, depth + 1));
    }
    reader.endObject();
    return members;
  }

  private List<@Nullable Object> array(JsonReader reader, int depth) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      items.add(value(reader, depth + 1));
    }
    reader.endArray();
    return items;
  }

  /** Reads a Double, or a Long where a double would lose digits, as it would of a seed. */
  private static Number number(JsonReader reader) throws IOException {
    String digits = reader.nextString();
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw errorAt(reader, digits.length(), "this number is too large", "");
    }
    if (Math.abs(value) >= 0x1p53) {
      try {
        return Long.valueOf(digits);
      } catch (NumberFormatException notALong) {
        return value;
      }
    }
    return value;
  }

  /** An error at the value that the steps (keys and positions) lead to. */
  InvalidJsonException error(int document, List<Object> steps, String path, String message) {
    JsonReader reader = reader();
    try {
      for (int skipped = 0; skipped < document; skipped++) {
        reader.skipValue();
        hasNextDocument(reader);
      }
      for (Object step : steps) {
        enter(reader, step);
      }
      if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof String key) {
        return errorAt(reader, key.length() + 2, message, path);
      }
      JsonToken unused = reader.peek(); // Moves on to the value.
      return errorAt(reader, 1, message, path);
    } catch (IOException e) {
      throw new UncheckedIOException("the text was parsed before", e);
    }
  }

  private static void enter(JsonReader reader, Object step) throws IOException {
    if (step instanceof Integer position) {
      reader.beginArray();
      for (int skipped = 0; skipped < position; skipped++) {
        reader.skipValue();
      }
    } else {
      reader.beginObject();
      while (!reader.nextName().equals(step)) {
        reader.skipValue();
      }
    }
  }

  /** Gson tells its position only in words. It stands just after what it has read. */
  private static InvalidJsonException errorAt(
      JsonReader reader, int back, String message, String path) {
    Matcher place = Pattern.compile("line (\\d+) column (\\d+)").matcher(reader.toString());
    if (!place.find()) {
      return new InvalidJsonException(message, 1, 1, path);
    }
    int column = Math.max(1, Integer.parseInt(place.group(2)) - back);
    return new InvalidJsonException(message, Integer.parseInt(place.group(1)), column, path);
  }

  private static String syntaxAdvice(IOException error) {
    String gson = String.valueOf(error.getMessage());
    if (gson.startsWith("Unterminated object")) {
      return "expected ',' or '}'";
    } else if (gson.startsWith("Unterminated array")) {
      return "expected ',' or ']'";
    } else if (gson.startsWith("Expected name")) {
      return "expected a key in double quotes";
    } else if (gson.startsWith("Expected ':'")) {
      return "expected ':'";
    } else if (gson.startsWith("Unterminated string") || gson.startsWith("Unescaped")) {
      return "a string is not closed";
    } else if (gson.contains("escape")) {
      return "a backslash in a string must be doubled";
    }
    return "write keys and strings in straight double quotes and numbers as 0.5,"
        + " with plain spaces, no comments and no comma before ']' or '}'";
  }
}
