package org.mdp.cli.internal.work;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;

/**
 * A file that one process appends to, a line at a time: a checksum, a point's key, its state and
 * its result as JSON. A line that a crash tore or a disk damaged fails the checksum and is ignored.
 * No two processes write to one file, which makes it safe on a network file system.
 */
public final class Journal implements Closeable {
  private static final int SUM_DIGITS = 8;
  private static final int STATE_AT = SUM_DIGITS + 1 + PointKey.DIGITS + 1;
  private static final int JSON_AT = STATE_AT + 2;
  private static final long NANOS_BETWEEN_SYNCS = 5_000_000_000L;

  /** How far a point has come. A line has the first letter. */
  public enum State {
    BEGUN,
    /** The point has a result, but more memory may give a better one. */
    TOO_LARGE,
    FINISHED
  }

  /** A sound line, and where its JSON lies. */
  public record Entry(State state, Path file, long offset, int length) {}

  private final FileOutputStream out;
  private long syncedAt = System.nanoTime();

  public Journal(Path file) throws IOException {
    out = new FileOutputStream(file.toFile(), true);
  }

  public void begin(PointKey key) throws IOException {
    append(key, State.BEGUN, "\n");
  }

  public void add(PointKey key, ModelResult result) throws IOException {
    boolean tooLarge =
        result.failures().stream().anyMatch(failure -> failure.kind() == Failure.Kind.TOO_LARGE);
    append(key, tooLarge ? State.TOO_LARGE : State.FINISHED, ResultJson.write(result));
  }

  private synchronized void append(PointKey key, State state, String json) throws IOException {
    byte[] line =
        (" ".repeat(SUM_DIGITS + 1) + key + " " + state.name().charAt(0) + " " + json)
            .getBytes(UTF_8);
    System.arraycopy(checksum(line).getBytes(US_ASCII), 0, line, 0, SUM_DIGITS);
    out.write(line);
    // Until then a network file system may keep the lines on this node, and lose them with it.
    if (System.nanoTime() - syncedAt > NANOS_BETWEEN_SYNCS) {
      out.getFD().sync();
      syncedAt = System.nanoTime();
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Passes on the sound lines from an offset, and returns the offset after the last of them. */
  static long read(Path file, long from, BiConsumer<PointKey, Entry> each) throws IOException {
    long readUpTo = from;
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(from);
      byte[] buffer = new byte[1 << 16];
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      long lineStart = from;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        int taken = 0;
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            line.write(buffer, taken, i + 1 - taken);
            taken = i + 1;
            byte[] bytes = line.toByteArray();
            State state = stateOf(bytes);
            if (state != null) {
              String key = new String(bytes, SUM_DIGITS + 1, PointKey.DIGITS, US_ASCII);
              each.accept(
                  PointKey.parse(key),
                  new Entry(state, file, lineStart + JSON_AT, bytes.length - JSON_AT));
              readUpTo = lineStart + bytes.length;
            }
            lineStart += bytes.length;
            line.reset();
          }
        }
        line.write(buffer, taken, count - taken);
      }
    }
    return readUpTo;
  }

  static ModelResult result(Entry entry) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(entry.file().toFile(), "r")) {
      byte[] json = new byte[entry.length()];
      in.seek(entry.offset());
      in.readFully(json);
      return ResultJson.read(new String(json, UTF_8));
    }
  }

  private static @Nullable State stateOf(byte[] line) {
    if (line.length > JSON_AT && checksum(line).equals(new String(line, 0, SUM_DIGITS, US_ASCII))) {
      for (State state : State.values()) {
        if (state.name().charAt(0) == line[STATE_AT]) {
          return state;
        }
      }
    }
    return null;
  }

  private static String checksum(byte[] line) {
    CRC32 sum = new CRC32();
    sum.update(line, SUM_DIGITS, line.length - SUM_DIGITS);
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
