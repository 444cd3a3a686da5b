package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.report.Sample.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Status;

/** What a report says of units, service levels, requirements and the order of classes. */
class ServiceTest {
  private static final double[] RELIABILITY = {0.023657, 0.339811, 0.766849, 0.945107, 0.989495};

  private static String words(ModelResult result) {
    return TextReport.render(result).replaceAll("\\s+", " ");
  }

  private static Document page(ModelResult result) {
    return Jsoup.parse(HtmlReport.render(result));
  }

  /** Five to nine spares, each of which costs 1. */
  private static ModelResult stock(double required) {
    List<Sample> points =
        IntStream.range(0, RELIABILITY.length)
            .mapToObj(i -> new Sample("full", 5 + i).at("stock", 5 + i).reliable(RELIABILITY[i]))
            .toList();
    points.forEach(point -> point.required.add(new Requirement("reliability", true, required)));
    return model(points, List.of());
  }

  @Test
  void aModelThatAsksNothingOfServiceLeadsWithItsCostInItsUnits() {
    Sample plain = new Sample("full", 200);
    plain.shop = Shops.withServers(1);
    plain.downShare = 0.001;
    assertThat(words(model(plain))).containsSubsequence("EUR per hour", "200.00", "8.76 hours");
    assertThat(page(model(plain)).select(".card .unit").text()).isEqualTo("EUR per hour");
    assertThat(page(model(plain)).select("section.service")).isEmpty();
    assertThat(TextReport.render(model(plain)).lines().count())
        .isLessThanOrEqualTo(TextReport.render(model(new Sample("full", 200))).lines().count() + 6);
  }

  @Test
  void aModelThatSaysWhenItIsDownLeadsWithThatInFullDetail() {
    Sample sample = new Sample("full", 200);
    sample.shop = Shops.plant();
    sample.downShare = 1e-5;
    assertThat(words(model(sample))).containsSubsequence("0.0010%", "5.26 minutes", "200.00");
    assertThat(page(model(sample)).select(".card strong").eachText())
        .containsExactly("0.0010%", "200.00");
  }

  @Test
  void aSweepFeaturesTheCheapestPointThatMeetsTheRequirementAndPricesIt() {
    assertThat(words(stock(0.9)))
        .containsSubsequence("stock = 8", "94.51%", "90%", "3.00 EUR per hour", "stock = 5")
        .contains("(missed) 76.68%")
        .doesNotContain("(missed) 94.51%");
    Document page = page(stock(0.9));
    assertThat(page.select(".verdicts .met").text()).contains("stock = 8");
    assertThat(page.select(".sweep tr.stressed").attr("data-point")).isEqualTo("stock = 8");
    assertThat(page.select(".sweep .chart").eachAttr("data-chart"))
        .hasSize(2)
        .allMatch(chart -> chart.split("\"missed\":true", -1).length == 3 + 1);
    assertThat(page.select(".service .chart")).hasSize(1);
  }

  @Test
  void whereNoPointMeetsItTheNearestIsNamedAndNoneIsCalledCheapest() {
    assertThat(words(stock(0.999)))
        .containsSubsequence("nearest", "stock = 9", "98.95%", "99.9%")
        .doesNotContainIgnoringCase("cheapest");
    assertThat(page(stock(0.999)).select(".verdicts .met")).isEmpty();
  }

  @Test
  void aNarrowMissIsNotRoundedUpToItsLimit() {
    Sample sample = new Sample("full", 200).reliable(0.899996);
    sample.required.add(new Requirement("reliability", true, 0.9));
    assertThat(words(model(sample))).contains("89.9996%").doesNotContain("90.00%");
  }

  @Test
  void onlyASoughtPolicyThatMissesIsToldToPriceDown() {
    Sample sample = new Sample("full", 200).reliable(0.5);
    sample.onShare = 0.4;
    sample.required.add(new Requirement("reliability", true, 0.9));
    assertThat(words(model(sample))).contains("when down");
    sample.status = Status.EVALUATED;
    assertThat(words(model(sample))).doesNotContain("when down");
  }

  @Test
  void aModelWithoutCostsOrChoicesShowsNeither() {
    Server crew =
        Server.single("slow", Coxian.exponential(5), new ServerCosts(0, 0, 0))
            .withSwitchOff(SwitchOff.NEVER);
    Sample sample = new Sample("full", 0);
    sample.shop = new Shop(22, 0, 0.5, List.of(crew), new ShopCosts(0, 0, 0));
    assertThat(words(model(sample))).contains("87.50%").doesNotContain("optimal", "policy full");
    assertThat(page(model(sample)).select(".card strong").eachText()).containsExactly("87.50%");
  }

  @Test
  void aFixedOrderIsAdvisedWhereItIsOptimalAndPricedWhereItIsNot() {
    Sample sample = new Sample("full", 200);
    sample.fixedOrder = new FixedOrder(List.of("presses", "lathes"), 200, true);
    assertThat(words(model(sample))).contains("presses before lathes").doesNotContain("% more");
    sample.fixedOrder = new FixedOrder(List.of("presses", "lathes"), 203, true);
    assertThat(words(model(sample)))
        .containsSubsequence("presses before lathes", "203.00", "1.50%");
  }

  @Test
  void thePageStatesWhatWasAssumedAndWhatStoodIn() {
    Sample sample = new Sample("full", 200);
    sample.shop = Shops.plant();
    Document page = page(model(sample));
    assertThat(page.select(".assumed svg.shop")).hasSize(1);
    assertThat(page.select(".assumed dl").text())
        .contains("240 hours", "250 EUR", "2000 when down");
    assertThat(page.select(".assumed .terms").text()).contains("constant", "8 phases");
    assertThat(words(model(sample))).contains("constant", "8 phases");
    assertThat(page(model(new Sample("full", 200))).select(".assumed")).isEmpty();
  }

  @Test
  void eachPointOfASweepCarriesItsRulesAndMeasuresWithinABoundedPage() {
    assertThat(page(stock(0.9)).select("section.point[data-point='stock = 6']").text())
        .contains("policy full", "33.98%", "6.0000");
    String html = HtmlReport.render(model(Sample.sweep(500, 400), List.of()));
    assertThat(html).hasSizeLessThan(750_000);
    assertThat(Jsoup.parse(html).select("section.point").eachAttr("data-point"))
        .hasSizeLessThan(500)
        .contains("spares = 399", "spares = 400", "spares = 401");
  }
}
