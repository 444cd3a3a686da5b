package org.mdp.cli.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.json.InputJson;
import org.mdp.solver.options.SolveOptions;

/** A hash of all that a point's result depends on: its input, the options and mdpm's version. */
public record PointKey(long high, long low) {
  public static final int DIGITS = 32;

  public static PointKey of(SolverInput input, SolveOptions options) {
    String version = PointKey.class.getPackage().getImplementationVersion();
    String all = version + " " + OptionWords.of(options) + " " + InputJson.write(input);
    try {
      ByteBuffer hash =
          ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(all.getBytes(UTF_8)));
      return new PointKey(hash.getLong(), hash.getLong());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Reads a key from the digits that a text starts with. */
  public static PointKey parse(CharSequence text) {
    return new PointKey(
        HexFormat.fromHexDigitsToLong(text, 0, DIGITS / 2),
        HexFormat.fromHexDigitsToLong(text, DIGITS / 2, DIGITS));
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }
}
