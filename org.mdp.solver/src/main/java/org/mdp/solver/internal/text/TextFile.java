package org.mdp.solver.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mdp.solver.text.InvalidFileException;

/**
 * A user's file as text. The encoding is that of its byte-order mark; without one it is UTF-16 if
 * the bytes look so, UTF-8 if they are valid as such, and else Windows-1252.
 *
 * <p>A file that cannot be read gives an {@link IOException}; one that is no text, or too large,
 * gives an {@link InvalidFileException}.
 */
public final class TextFile {
  private static final int KILOBYTE = 1 << 10;
  private static final int MEGABYTE = 1 << 20;
  private static final int STREAM_SAMPLE = 64 * KILOBYTE;

  private final String name;
  private final String text;
  private final Encoding encoding;

  private TextFile(String name, String text, Encoding encoding) {
    this.name = name;
    this.text = text;
    this.encoding = encoding;
  }

  /** Reads a file whole. No more than the limit is ever read, also from a pipe or a device. */
  public static TextFile read(Path path, int maxBytes) throws IOException {
    try (InputStream in = stream(path)) {
      if (Files.size(path) > maxBytes) {
        throw tooLarge(path.toString(), maxBytes);
      }
      return read(path.toString(), in, maxBytes);
    }
  }

  /** Reads a stream to its end, and leaves it open. The name is for messages. */
  public static TextFile read(String name, InputStream in, int maxBytes) throws IOException {
    byte[] bytes = in.readNBytes(maxBytes);
    if (bytes.length == maxBytes && in.read() >= 0) {
      throw tooLarge(name, maxBytes);
    }
    return decode(name, bytes);
  }

  static TextFile decode(String name, byte[] bytes) {
    Encoding encoding = Encoding.detect(name, bytes, true);
    return new TextFile(name, encoding.decode(name, bytes, true), encoding);
  }

  /**
   * Opens a file that may be too large to hold as text; the caller limits what it keeps. The
   * encoding is found from the file's start, and later bytes that break it are read as U+FFFD.
   */
  public static Reader open(Path path) throws IOException {
    InputStream in = stream(path);
    try {
      byte[] start = in.readNBytes(STREAM_SAMPLE);
      boolean whole = start.length < STREAM_SAMPLE;
      Encoding encoding = Encoding.detect(path.toString(), start, whole);
      encoding.decode(path.toString(), start, whole);
      int mark = encoding.markLength();
      InputStream again = new ByteArrayInputStream(start, mark, start.length - mark);
      return new InputStreamReader(new SequenceInputStream(again, in), encoding.charset());
    } catch (IOException | InvalidFileException e) {
      in.close();
      throw e;
    }
  }

  /** The text without its byte-order mark, and with its line ends as they were saved. */
  public String text() {
    return text;
  }

  public Charset charset() {
    return encoding.charset();
  }

  public boolean hasByteOrderMark() {
    return encoding.markLength() > 0;
  }

  /**
   * The bytes of another text in this file's encoding, with its mark if it has one.
   *
   * @throws InvalidFileException if the encoding lacks one of the characters
   */
  public byte[] encode(String other) {
    if (!charset().newEncoder().canEncode(other)) {
      throw new InvalidFileException(
          name, "the new text cannot be written in " + charset() + "; save the file as UTF-8");
    }
    return (hasByteOrderMark() ? Encoding.MARK + other : other).getBytes(charset());
  }

  private static InputStream stream(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder, not a file");
    }
    return Files.newInputStream(path);
  }

  private static InvalidFileException tooLarge(String name, int maxBytes) {
    String limit = maxBytes + " bytes";
    if (maxBytes % MEGABYTE == 0) {
      limit = maxBytes / MEGABYTE + " MB";
    } else if (maxBytes % KILOBYTE == 0) {
      limit = maxBytes / KILOBYTE + " KB";
    }
    return InvalidFileException.tooLarge(name, 0, "this file is larger than the limit of " + limit);
  }
}
