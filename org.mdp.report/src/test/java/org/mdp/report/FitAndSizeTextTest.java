package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.result.ShopSize;

class FitAndSizeTextTest {
  private static String fit(Coxian time) {
    return TextReport.render(Sample.fit("hours", "repairs.csv", time));
  }

  @Test
  void aFitShowsItsQualityAndTheLineToPaste() {
    String text = fit(new Coxian(List.of(4.0, 1 / 3e6), List.of(0.125)));
    assertThat(text)
        .contains("2 phases", "1,664 times", "repairs.csv", "logLikelihood -1234.5679", "0.0312")
        .contains("12 times of zero")
        .contains("repair coxian(rates = [4, 3.333333e-7], continue = [0.125])\n");
  }

  @Test
  void theMomentsOfDataAndFitStandSideBySide() {
    assertThat(fit(Coxian.erlang(4, 8)))
        .containsPattern("Mean +0.50000 +0.50000")
        .containsPattern("Standard deviation +0.26000 +0.25000");
  }

  @Test
  void onePhaseIsWrittenAsExponential() {
    assertThat(fit(Coxian.exponential(2.5))).contains("repair exponential(rate = 2.5)");
  }

  @Test
  void equalPhasesAreWrittenAsErlang() {
    assertThat(fit(Coxian.erlang(4, 8))).contains("repair erlang(phases = 4, mean = 0.5)");
  }

  @Test
  void manyPhasesStayWithinTheWidth() {
    Coxian time = new Coxian(Collections.nCopies(60, 1 / 3.0), Collections.nCopies(59, 0.9));
    assertThat(fit(time).lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void theModelLineAloneIsNeverBroken() {
    assertThat(TextReport.modelLine(Sample.fit("a", "b", Coxian.erlang(60, 2))))
        .matches("repair coxian\\(rates = \\[(2, ){59}2], continue = \\[(1, ){58}1]\\)");
  }

  @Test
  void aSizeIsOneLineWithItsMemoryRoundedUp() {
    ShopSize size = new ShopSize(BigInteger.valueOf(693_400), BigInteger.valueOf((90 << 20) + 1));
    assertThat(TextReport.render(size)).isEqualTo("693,400 states, about 91 MB of memory to solve");
  }

  @Test
  void aSizePastTheRangeOfADoubleIsStillWritten() {
    ShopSize size = new ShopSize(BigInteger.TEN.pow(400), BigInteger.TEN.pow(402));
    assertThat(TextReport.render(size)).startsWith("1.0e400 states, about 9.1e389 TB");
  }
}
