package org.mdp.solver.internal.spill;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns trees of records into bytes and back, by reflection, so that a record may gain a component
 * without a change here. It is several times faster than JSON, which matters since a report reads
 * the results many times. Only the instance that wrote some bytes can read them, on one thread.
 */
final class RecordCodec {
  /** Names recur at every point and are stored once. Past this many, texts are written out. */
  private static final int MOST_SHARED_TEXTS = 4096;

  private static final int LONGEST_SHARED_TEXT = 200;

  private enum Tag {
    NULL,
    DOUBLE,
    INTEGER,
    LONG,
    TEXT,
    LIST,
    MAP,
    RECORD,
    /** A value that stays in memory, such as an enum constant or a name. */
    SHARED
  }

  private static final Tag[] TAGS = Tag.values();

  private record RecordType(int number, Constructor<?> constructor, List<Method> accessors) {}

  private final Map<Class<?>, RecordType> recordTypeOfClass = new HashMap<>();
  private final List<RecordType> recordTypes = new ArrayList<>();
  private final Map<Object, Integer> numberOfShared = new HashMap<>();
  private final List<Object> shared = new ArrayList<>();
  private ByteBuffer out = ByteBuffer.allocate(0);

  byte[] encode(Object value) {
    out = ByteBuffer.allocate(2048);
    try {
      write(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a record cannot be taken apart", e);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  Object decode(byte[] bytes) {
    try {
      return requireNonNull(read(ByteBuffer.wrap(bytes)));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw new IllegalStateException("a record cannot be put together again", e);
    }
  }

  private void write(@Nullable Object value) throws ReflectiveOperationException {
    if (value == null) {
      begin(Tag.NULL, 0);
    } else if (value instanceof Double number) {
      begin(Tag.DOUBLE, Double.BYTES).putDouble(number);
    } else if (value instanceof Integer number) {
      begin(Tag.INTEGER, Integer.BYTES).putInt(number);
    } else if (value instanceof Long number) {
      begin(Tag.LONG, Long.BYTES).putLong(number);
    } else if (value instanceof String text && !isShared(text)) {
      begin(Tag.TEXT, Integer.BYTES + Character.BYTES * text.length()).putInt(text.length());
      out.asCharBuffer().put(text);
      out.position(out.position() + Character.BYTES * text.length());
    } else if (value instanceof Record) {
      RecordType recordType = recordTypeOf(value.getClass());
      begin(Tag.RECORD, Short.BYTES).putShort((short) recordType.number());
      for (Method accessor : recordType.accessors()) {
        write(accessor.invoke(value));
      }
    } else if (value instanceof List<?> items) {
      begin(Tag.LIST, Integer.BYTES).putInt(items.size());
      for (Object item : items) {
        write(item);
      }
    } else if (value instanceof Map<?, ?> entries) {
      begin(Tag.MAP, Integer.BYTES).putInt(entries.size());
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        write(entry.getKey());
        write(entry.getValue());
      }
    } else {
      if (numberOfShared.putIfAbsent(value, shared.size()) == null) {
        shared.add(value);
      }
      begin(Tag.SHARED, Integer.BYTES).putInt(requireNonNull(numberOfShared.get(value)));
    }
  }

  private boolean isShared(String text) {
    return text.length() <= LONGEST_SHARED_TEXT
        && (shared.size() < MOST_SHARED_TEXTS || numberOfShared.containsKey(text));
  }

  /** Writes the tag, and leaves room for so many more bytes. */
  private ByteBuffer begin(Tag tag, int bytes) {
    if (out.remaining() <= bytes) {
      out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
    }
    return out.put((byte) Arrays.binarySearch(TAGS, tag));
  }

  private @Nullable Object read(ByteBuffer in) throws ReflectiveOperationException {
    return switch (TAGS[in.get()]) {
      case NULL -> null;
      case DOUBLE -> in.getDouble();
      case INTEGER -> in.getInt();
      case LONG -> in.getLong();
      case TEXT -> readText(in);
      case LIST -> Collections.unmodifiableList(Arrays.asList(readAll(in, in.getInt())));
      case MAP -> readMap(in);
      case RECORD -> {
        RecordType recordType = recordTypes.get(in.getShort());
        yield recordType.constructor().newInstance(readAll(in, recordType.accessors().size()));
      }
      case SHARED -> shared.get(in.getInt());
    };
  }

  private @Nullable Object[] readAll(ByteBuffer in, int count) throws ReflectiveOperationException {
    @Nullable Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = read(in);
    }
    return values;
  }

  private Map<?, ?> readMap(ByteBuffer in) throws ReflectiveOperationException {
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      entries.put(read(in), read(in));
    }
    return Collections.unmodifiableMap(entries);
  }

  private static String readText(ByteBuffer in) {
    char[] letters = new char[in.getInt()];
    in.asCharBuffer().get(letters);
    in.position(in.position() + Character.BYTES * letters.length);
    return new String(letters);
  }

  private RecordType recordTypeOf(Class<?> type) throws NoSuchMethodException {
    RecordType recordType = recordTypeOfClass.get(type);
    if (recordType == null) {
      RecordComponent[] components = type.getRecordComponents();
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      List<Method> accessors = Stream.of(components).map(RecordComponent::getAccessor).toList();
      constructor.setAccessible(true);
      accessors.forEach(accessor -> accessor.setAccessible(true));
      recordType = new RecordType(recordTypes.size(), constructor, accessors);
      recordTypes.add(recordType);
      recordTypeOfClass.put(type, recordType);
    }
    return recordType;
  }
}
