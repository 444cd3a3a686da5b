package org.mdp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.xml.sax.InputSource;

class SvgPictureTest {
  private static SolverInput input(Shop shop) {
    return SolverInput.of("Shop", shop, Task.full("full"));
  }

  private static Document picture(Shop shop) {
    return Jsoup.parse(SvgPicture.render(input(shop)), Parser.xmlParser());
  }

  private static Element part(Document picture, String declaration) {
    return picture.expectFirst("[data-declaration='" + declaration + "']");
  }

  @Test
  void eachDeclarationHasItsPart() {
    assertThat(picture(Shops.plant()).select("[data-declaration]").eachAttr("data-declaration"))
        .containsExactly(
            "machines:presses",
            "machines:lathes",
            "server:mechanic",
            "server:contractor",
            "down",
            "cost");
  }

  @Test
  void itShowsTheShopsNumbersInItsUnits() {
    Document picture = picture(Shops.plant());
    assertThat(part(picture, "machines:presses").select(".machine")).hasSize(12 + 2);
    assertThat(part(picture, "machines:presses").text()).contains("240 hours", "300 EUR per hour");
    assertThat(part(picture, "server:contractor").select(".setup .rate").eachText())
        .containsExactly("0.5", "0.5");
    assertThat(part(picture, "server:contractor").text()).contains("2.5 hours", "250 EUR");
    assertThat(part(picture, "cost").text()).contains("2000 when down");
  }

  @Test
  void itShowsTheLoadAndWhereARepairCanEndEarly() {
    Document picture = picture(Shops.paper());
    // 8 * 0.3 failures against 2 + 4 repairs.
    assertThat(picture.select(".load .strong").text()).contains("40%");
    assertThat(part(picture, "server:fast").select(".small").text()).contains("75%");
  }

  @Test
  void aResultAddsUtilisationAndMeanQueues() {
    SolverInput input = input(Shops.paper());
    String svg = SvgPicture.render(input, Solver.solve(input).results().get(0));
    assertThat(Jsoup.parse(svg, Parser.xmlParser()).select(".found").eachText())
        .containsExactly("0.62 waiting", "7.98 working", "2.40 left", "82% busy", "19% busy");
    assertThat(picture(Shops.paper()).select(".found")).isEmpty();
  }

  @Test
  void manyServersAndPhasesMakeItLongerButNoWider() {
    Element one = picture(Shops.withServers(1)).expectFirst("svg");
    Element eight = picture(Shops.withServers(8)).expectFirst("svg");
    assertThat(eight.attr("width")).isEqualTo(one.attr("width"));
    double width = Double.parseDouble(eight.attr("width"));
    assertThat(eight.select(".phase"))
        .isNotEmpty()
        .allMatch(
            phase ->
                Double.parseDouble(phase.attr("x")) + Double.parseDouble(phase.attr("width"))
                    < width);
  }

  @Test
  void aShopWithoutServersHasNoLoad() {
    Document picture = picture(Shops.withServers(0));
    assertThat(picture.select(".load .strong, .phase")).isEmpty();
    assertThat(picture.text()).doesNotContain("infinity", "unknown");
  }

  @Test
  void theFileIsXmlWhateverTheNamesAndNeedsNoCssVariables() throws Exception {
    String name = "</text>&\"\u0001\ud800<script>" + "x".repeat(500);
    Server server = Server.single(name, Coxian.exponential(1), new ServerCosts(0, 0, 0));
    String svg = SvgPicture.render(input(Shops.paper().withServers(List.of(server))));
    var parsed =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(parsed.getDocumentElement().getNamespaceURI()).isEqualTo(Parser.NamespaceSvg);
    assertThat(parsed.getDocumentElement().getAttribute("viewBox")).startsWith("0 0 ");
    assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg).doesNotContain("var(").contains("prefers-color-scheme: dark");
  }
}
