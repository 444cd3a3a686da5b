package org.mdp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.report.Sample.model;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.QueueMap;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.Warning;

class HtmlReportTest {
  private final Sample full = new Sample("full", 181.977443);

  private static Document page(ModelResult result) {
    return Jsoup.parse(HtmlReport.render(result));
  }

  private static List<JsonObject> charts(Document page, String section) {
    return page.select("section." + section + " .chart").eachAttr("data-chart").stream()
        .map(json -> JsonParser.parseString(json).getAsJsonObject())
        .toList();
  }

  @Test
  void theAnswerAndTheRuleComeFirstAndNeedNoScript() {
    Document page = page(model(full));
    assertThat(page.select("section").eachAttr("class")).startsWith("answer", "rules");
    assertThat(page.select(".card").text()).contains("181.98", "optimal", "181.9774 to 181.9775");
    assertThat(page.select(".rules pre").text()).contains("slow on when broken >= 1");
  }

  @Test
  void thePolicyAllowsExactlyWhatThePageHolds() throws NoSuchAlgorithmException {
    Document page = page(model(full));
    String policy = page.select("meta[http-equiv=Content-Security-Policy]").attr("content");
    assertThat(policy).startsWith("default-src 'none'").doesNotContain("unsafe");
    assertThat(page.select("script, style")).hasSize(3);
    for (Element element : page.select("script, style")) {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(element.data().getBytes(UTF_8));
      assertThat(policy).contains("'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
    }
    assertThat(page.select("[style], [^on], [src], [href]")).isEmpty();
  }

  @Test
  void aPageWithoutChartsHasNoScript() {
    full.detailed = false;
    Document page = page(model(full));
    assertThat(page.select(".cost").text()).isEqualTo("181.98");
    assertThat(page.select("script")).isEmpty();
  }

  @Test
  void aRunThatDidNotConvergeShowsWhatIsKnown() {
    Document page = page(model(full.open(Status.NOT_CONVERGED, 150)));
    assertThat(page.select(".card").text()).contains("not converged", "150.0000 to 181.9775");
    assertThat(page.select(".figure").text()).startsWith("181.98");
    full.cost = new Cost(null, 150, 181.977443);
    assertThat(page(model(full)).select(".cost").text()).isEqualTo("between 150.00 and 181.98");
  }

  @Test
  void oneQueueIsMappedAgainstAnother() {
    full.queueMaps.add(
        new QueueMap(
            new QueueMap.Axis("presses", 1, 2),
            new QueueMap.Axis("lathes", 1, 1),
            List.of(List.of(), List.of("slow")),
            List.of(
                new QueueMap.Cell(0, 0, List.of(0), List.of(), 0.5),
                new QueueMap.Cell(0, 1, List.of(1), List.of("lathes"), 0.1),
                new QueueMap.Cell(1, 1, List.of(1), List.of("lathes", "presses"), 0.2),
                new QueueMap.Cell(2, 1, List.of(1), List.of("presses"), 0.2))));
    List<Element> maps = page(model(full)).select(".queues");
    assertThat(maps.get(0).select("tbody tr:eq(0) td").eachText())
        .containsExactly("lathes", "lathes*", "presses");
    assertThat(maps.get(0).select("td.unreached").attr("colspan")).isEqualTo("2");
    assertThat(maps.get(1).select("tbody tr:eq(0) td").eachAttr("title")).containsExactly("slow");
  }

  @Test
  void aStoppedSweepSaysFirstThatItsCheapestPointIsOpen() {
    Failure stopped = new Failure(Failure.Kind.CANCELLED, null, Map.of("spares", 9.0), "stopped");
    Document page = page(model(Sample.sweep(3, 1), List.of(stopped)));
    assertThat(page.select(".place").text()).isEqualTo("Cheapest so far at spares = 1");
    assertThat(page.select(".answer .findings").text()).contains("not certain");
  }

  @Test
  void aValueOfASecondParamWithoutAnyResultGetsNoChart() {
    List<Sample> valid = Sample.sweep(3, 1).stream().map(point -> point.at("rate", 1)).toList();
    Failure invalid =
        new Failure(Failure.Kind.INVALID, null, Map.of("spares", 0.0, "rate", 0.0), "no rate");
    assertThat(charts(page(model(valid, List.of(invalid))), "sweep"))
        .extracting(chart -> chart.get("title").getAsString())
        .containsExactly("Cost at rate = 1");
  }

  @Test
  void namesAndPathsStayText() {
    String markup = "</title></script>\"'><img src=x>&amp;<!--";
    Sample sample = new Sample(markup, 1).at(markup, 1);
    sample.server = markup;
    sample.observation = markup;
    sample.warnings.add(new Warning(markup, markup));
    Document page =
        page(
            new ModelResult(
                markup,
                List.of(markup),
                List.of(sample.result()),
                List.of(new Failure(Failure.Kind.INVALID, markup, Map.of(markup, 2.0), markup)),
                List.of(Sample.fit(markup, markup, Coxian.exponential(1)))));
    assertThat(page.select("img")).isEmpty();
    assertThat(page.select("script")).hasSize(2);
    assertThat(page.select("h1").text()).isEqualTo(markup);
    assertThat(
            charts(page, "sweep").get(0).getAsJsonObject("horizontal").get("title").getAsString())
        .isEqualTo(markup);
  }

  @Test
  void theMapHasAColumnForEachRangeThatSomeRowTellsApart() {
    Document page = page(model(full));
    assertThat(page.select(".map .range").eachText()).containsExactly("0", "1", "2–12");
    assertThat(page.select(".map tbody tr:eq(0) td").eachAttr("title"))
        .containsExactly("0–1 broken: none", "2–12 broken: never reached");
    assertThat(page.select(".map td.unreached")).hasSize(1);
    List<Element> busy = page.select(".map tbody tr:eq(1) td");
    assertThat(busy).extracting(cell -> cell.attr("colspan")).containsExactly("", "2");
    assertThat(busy).extracting(cell -> cell.select(".full").text()).containsExactly("", "slow*");
  }

  @Test
  void theDistributionMarksWhereTheSparesRunOut() {
    JsonObject chart = charts(page(model(full)), "measures").get(0);
    assertThat(
            chart
                .getAsJsonObject("horizontal")
                .getAsJsonObject("threshold")
                .get("at")
                .getAsDouble())
        .isEqualTo(1.5);
  }

  @Test
  void aFitIsDrawnAsADensityWithoutItsOpenEndedBin() {
    ModelResult result =
        new ModelResult(
            "Shop",
            List.of(),
            List.of(),
            List.of(),
            List.of(Sample.fit("slow", "log.csv", Coxian.exponential(2))));
    assertThat(charts(page(result), "fit").get(0).getAsJsonArray("bins"))
        .extracting(bin -> bin.getAsJsonObject().get("height").getAsDouble())
        .containsExactly(1.2, 0.6);
  }

  @Test
  void aSecondParamOfFewValuesGetsAChartForEach() {
    assertThat(charts(page(grid(9, 2)), "sweep"))
        .extracting(chart -> chart.get("title").getAsString())
        .containsExactly("Cost at rate = 0", "Cost at rate = 1");
  }

  @Test
  void aLargerGridGetsAChartForEachParam() {
    assertThat(charts(page(grid(9, 8)), "sweep"))
        .extracting(chart -> chart.getAsJsonObject("horizontal").get("title").getAsString())
        .containsExactly("spares", "rate");
  }

  @Test
  void aHugeSweepStaysSmallAndKeepsItsCheapestPoint() {
    String html = HtmlReport.render(model(Sample.sweep(20_000, 12_345), List.of()));
    assertThat(html).hasSizeLessThan(350_000);
    assertThat(charts(Jsoup.parse(html), "sweep").get(0).toString())
        .contains("{\"x\":12345.0,\"y\":100.0,\"label\":\"cheapest\"}");
  }

  private static ModelResult grid(int spares, int rates) {
    List<Sample> samples = new ArrayList<>();
    for (int rate = 0; rate < rates; rate++) {
      for (Sample sample : Sample.sweep(spares, 3)) {
        samples.add(sample.at("rate", rate));
      }
    }
    return model(samples, List.of());
  }
}
