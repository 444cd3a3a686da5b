package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.cli.Outcome.mdpm;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code fit}, on synthetic logs in the shapes of real exports. */
class FitTest {
  private static final Path LOGS = Path.of("src/test/resources/logs");
  private static final String PAIR = "--start=started;--end=finished";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          timestamps.csv         | --start=started;--end=finished     | 5  | 3     | 3
          clock-times.csv        | --start=Start time;--end=End time  | 5  | 3     | 3
          subtotals.csv          |                                    | 5  | 3     | 3
          sap-list.txt           | --column=Breakdown dur.            | 5  | 3     | 3
          log.xlsx               | --sheet=Sheet                      | 5  | 3     | 3
          log.xlsx               | --time-in=minutes                  | 5  | 180   | 180
          unit-column.csv        | --column=Actual work               | 5  | 3     | 3
          two-crews.csv          | --where=crew = mechanic            | 3  | 8     | 8
          two-crews.csv          | --where=crew != mechanic;--where=hours != 3 | 2 | 1.5 | 1.5
          open-orders.csv        | --open=status = open               | 8  | 3     | 8.4
          grouped.csv            | --column=hours;--count=quantity    | 80 | 2.325 | 2.325
          """)
  void fitsEachExport(String file, String flags, int observations, double dataMean, double mean) {
    JsonObject fit =
        json(fit(file, (flags == null ? "" : flags + ";") + "--phases=1;--json").exits(0));

    assertThat(fit.get("observations").getAsInt()).isEqualTo(observations);
    assertThat(fit.get("dataMean").getAsDouble()).isCloseTo(dataMean, within(1e-9));
    assertThat(fit.get("mean").getAsDouble()).isCloseTo(mean, within(1e-9));
  }

  @Test
  void namesTheColumnsAndCountsTheRows() {
    assertThat(fit("subtotals.csv", "--phases=1").exits(0).out())
        .contains("5 rows", "'hours'", "3 rows of totals", "rows 4, 8, 9");
    assertThat(json(fit("subtotals.csv", "--json")).get("log").toString())
        .contains("\"columns\":[\"hours\"]", "\"rowsUsed\":5", "\"reason\":\"summary\",\"rows\":3");
  }

  @Test
  void givesTheFailureLineForSoManyMachines() {
    // Three machines for 197 hours, less 15 in repair, had five failures.
    String line = "failure exponential(mean = 115.2)";

    assertThat(fit("timestamps.csv", PAIR + ";--machines=3").exits(0).out())
        .contains("0.02538", line);
    assertThat(
            json(fit("timestamps.csv", PAIR + ";--machines=3;--json"))
                .get("failureLine")
                .getAsString())
        .isEqualTo(line);
  }

  @Test
  void aFaultOfTheFileIsNotOneOfUsage() {
    fit("timestamps.csv", "--json").exits(1, "--start started --end finished");
    fit("two-crews.csv", "--where=crew = own").exits(1, "'mechanic', 'contractor'");
    fit("two-crews.csv", "--sheet=1").exits(1, "no sheets");
    for (String flags :
        List.of(
            "--where=crew",
            "--end=finished",
            "--unit=metres",
            "--machines=3",
            "--time-in=shifts")) {
      fit("timestamps.csv", flags).exits(2);
    }
  }

  private static Outcome fit(String file, String flags) {
    List<Object> arguments = new ArrayList<>(List.of("fit", LOGS.resolve(file)));
    arguments.addAll(List.of(flags.split(";")));
    return mdpm(arguments.toArray());
  }

  private static JsonObject json(Outcome outcome) {
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }
}
