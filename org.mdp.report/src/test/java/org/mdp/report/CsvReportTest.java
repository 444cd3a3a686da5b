package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.report.Sample.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.DuplicateHeaderMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;

class CsvReportTest {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setHeader()
          .setDuplicateHeaderMode(DuplicateHeaderMode.DISALLOW)
          .get();

  private static List<Map<String, String>> rows(ModelResult result) throws IOException {
    try (CSVParser parser = CSVParser.parse(CsvReport.render(result), FORMAT)) {
      List<CSVRecord> records = parser.getRecords();
      assertThat(records).allMatch(CSVRecord::isConsistent);
      return records.stream().map(CSVRecord::toMap).toList();
    }
  }

  @Test
  void thereIsARowForEachTaskAndPoint() throws IOException {
    List<Map<String, String>> rows = rows(model(Sample.sweep(3, 1), List.of()));
    assertThat(rows).extracting(row -> row.get("spares")).containsExactly("0", "1", "2");
    assertThat(rows.get(1))
        .containsEntry("task", "full")
        .containsEntry("status", "optimal")
        .containsEntry("cost", "100")
        .containsEntry("costs.repairing", "50")
        .containsEntry("meanTimeToReturn", "")
        .containsEntry("slow.utilisation", "0.8185983");
  }

  @ParameterizedTest
  @ValueSource(doubles = {181.9774431234568, 1.234567e-9, 9.87e40, -0.1})
  void numbersReadBackExactly(double value) throws IOException {
    Map<String, String> row = rows(model(new Sample("full", 1).at("x", value))).get(0);
    assertThat(Double.parseDouble(row.get("x"))).isEqualTo(value);
  }

  @Test
  void whatIsNotKnownIsEmpty() throws IOException {
    Sample stopped = new Sample("full", 1);
    stopped.cost = new Cost(null, 3, Double.POSITIVE_INFINITY);
    stopped.detailed = false;
    assertThat(rows(model(stopped)).get(0))
        .containsEntry("cost", "")
        .containsEntry("lowerBound", "3")
        .containsEntry("upperBound", "")
        .containsEntry("meanBroken", "");
  }

  @Test
  void aFailedPointHasARowForEachTask() throws IOException {
    Failure failure = new Failure(Failure.Kind.TOO_LARGE, null, Map.of("x", 9.0), "Too, \"big\".");
    List<Sample> solved = List.of(new Sample("a", 1).at("x", 1), new Sample("b", 2).at("x", 1));
    assertThat(rows(model(solved, List.of(failure))).subList(2, 4))
        .extracting(row -> List.of(row.get("task"), row.get("status"), row.get("message")))
        .containsExactly(
            List.of("a", "tooLarge", "Too, \"big\"."), List.of("b", "tooLarge", "Too, \"big\"."));
  }

  @Test
  void theReleasedColumnsKeepTheirPlacesAndTheNewOnesFollow() throws IOException {
    Sample sample = new Sample("full", 1).at("downShare", 7).reliable(0.5);
    sample.required.add(new Requirement("reliability", true, 0.9));
    assertThat(CsvReport.render(model(sample)))
        .startsWith(
            "model,task,downShare,status,cost,lowerBound,upperBound,observation,method,states,period,"
                + "costs.lostProduction,costs.waiting,costs.repairing,costs.active,costs.activation,"
                + "costs.fixed,fullLineProbability,availability,meanBroken,meanWaiting,meanMissing,"
                + "meanSpares,repairRate,meanTimeToReturn,slow.utilisation,slow.onShare,"
                + "slow.activationRate,slow.repairRate,message,");
    assertThat(rows(model(sample)).get(0))
        .containsEntry("downShare", "7")
        .containsEntry("result.downShare", "0.005")
        .containsEntry("horizon.reliability", "0.5")
        .containsEntry("meetsRequirements", "false")
        .containsEntry("units.time", "hours");
  }

  @Test
  void aParamNamedLikeAColumnIsPrefixed() throws IOException {
    Sample sample = new Sample("full", 100).at("cost", 1).at("Status", 2).at("param.cost", 3);
    assertThat(rows(model(sample)).get(0))
        .containsEntry("cost", "100")
        .containsEntry("param.cost", "1")
        .containsEntry("param.Status", "2")
        .containsEntry("param.param.cost", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1"})
  void textIsNeverAFormula(String name) throws IOException {
    Sample sample = new Sample(name, 1).at(name, -2);
    sample.server = name;
    assertThat(rows(model(sample)).get(0))
        .containsEntry("task", "'" + name)
        .containsEntry("'" + name, "-2")
        .containsKey("'" + name + ".utilisation");
  }

  @Test
  void norIsItForASpreadsheetThatSplitsAtSemicolons() throws IOException {
    assertThat(rows(model(new Sample("a;=1", 1))).get(0)).containsEntry("task", "a;'=1");
  }
}
