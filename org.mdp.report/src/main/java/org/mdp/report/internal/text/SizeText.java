package org.mdp.report.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.result.ShopSize;

/** A shop's size as one line. Its counts can be past the range of a double. */
public final class SizeText {
  private static final List<String> UNITS = List.of("MB", "GB", "TB");
  private static final BigDecimal STEP = BigDecimal.valueOf(1024);
  private static final int MOST_PLAIN_BITS = 50;

  private SizeText() {}

  public static String of(ShopSize size) {
    BigDecimal memory = new BigDecimal(size.heapBytes()).divide(STEP.pow(2));
    int unit = 0;
    // Up to ten of the next unit, a whole number of this one says more.
    while (unit + 1 < UNITS.size() && memory.compareTo(STEP.scaleByPowerOfTen(1)) >= 0) {
      memory = memory.divide(STEP);
      unit++;
    }
    return count(size.states())
        + (size.states().equals(BigInteger.ONE) ? " state" : " states")
        + ", about "
        + count(memory.setScale(0, RoundingMode.CEILING).toBigInteger().max(BigInteger.ONE))
        + " "
        + UNITS.get(unit)
        + " of memory to solve";
  }

  private static String count(BigInteger value) {
    if (value.bitLength() <= MOST_PLAIN_BITS) {
      return Numbers.count(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(2, RoundingMode.CEILING));
    return rounded.toString().replace("E+", "e");
  }
}
