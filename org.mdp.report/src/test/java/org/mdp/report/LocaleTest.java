package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.result.ModelResult;

class LocaleTest {
  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void reportsAreTheSameInEveryLocale(String tag) {
    List<String> expected = reports();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(reports()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<String> reports() {
    ModelResult result = Sample.model(Sample.sweep(1200, 3), List.of());
    return List.of(TextReport.render(result), CsvReport.render(result), HtmlReport.render(result));
  }
}
