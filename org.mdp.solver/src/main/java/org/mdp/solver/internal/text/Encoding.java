package org.mdp.solver.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mdp.solver.text.InvalidFileException;

/** How a file's bytes stand for text: a charset, and the length of its byte-order mark if any. */
record Encoding(Charset charset, int markLength) {
  static final String MARK = "\uFEFF";

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4", "a workbook or a zip archive, not text",
          "\320\317\21\340",
              "an old Excel workbook (.xls), one with a password, or a Word document; save the sheet as .xlsx without a password, or as CSV",
          "\37\213", "compressed with gzip; unpack it first",
          "%PDF-", "a PDF document, not text",
          "{\\rtf", "rich text (RTF); save it as plain text");

  private static final int SAMPLE_BYTES = 4096;

  /**
   * Finds the encoding of a file that starts with these bytes.
   *
   * @param whole whether they are all of it; if not, they may end within a character
   */
  static Encoding detect(String file, byte[] bytes, boolean whole) {
    SIGNATURES.forEach(
        (signature, what) -> {
          if (startsWith(bytes, signature.getBytes(ISO_8859_1))) {
            throw new InvalidFileException(file, "this file is " + what);
          }
        });
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (startsWith(bytes, mark)) {
        return new Encoding(charset, mark.length);
      }
    }
    // In UTF-16, digits and Latin letters have a zero byte, always on the same side.
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
      Charset charset = zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
      if (decodes(charset, bytes, whole)) {
        return new Encoding(charset, 0);
      }
    }
    if (decodes(UTF_8, bytes, whole)) {
      return new Encoding(UTF_8, 0);
    }
    // Windows-1252 leaves five bytes undefined; Latin-1 keeps them, so that none is lost.
    return new Encoding(decodes(WINDOWS_1252, bytes, whole) ? WINDOWS_1252 : ISO_8859_1, 0);
  }

  /** The text after the mark. Refuses bytes that are damaged, or no text at all. */
  String decode(String file, byte[] bytes, boolean whole) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    ByteBuffer content = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    boolean damaged = charset.newDecoder().decode(content, text, whole).isError();
    String decoded = text.flip().toString();
    int zero = decoded.indexOf('\0');
    if (zero >= 0) {
      String before = decoded.substring(0, zero);
      throw before.indexOf('\n') > 0 && zero == decoded.lastIndexOf('\0')
          ? after(file, before, "there is a NUL character here, as in binary data; remove it")
          : new InvalidFileException(file, "this file holds binary data, not text");
    }
    if (damaged) {
      throw after(
          file,
          decoded,
          "the file is marked as "
              + charset.name()
              + ", but the bytes here are not; save it again as UTF-8");
    }
    return decoded;
  }

  private static InvalidFileException after(String file, String before, String reason) {
    int column = before.length() - Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
    return new InvalidFileException(file, (int) (before + "?").lines().count(), column, reason);
  }

  private static boolean decodes(Charset charset, byte[] bytes, boolean whole) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer content = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(SAMPLE_BYTES);
    CoderResult result;
    do {
      result = decoder.decode(content, scratch.clear(), whole);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
