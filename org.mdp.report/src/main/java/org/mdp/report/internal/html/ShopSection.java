package org.mdp.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.Assumptions;
import org.mdp.report.internal.content.Measure;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.Requirements;
import org.mdp.report.internal.content.StandInNotes;
import org.mdp.report.internal.picture.ShopPicture;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.RequirementCheck;
import org.mdp.solver.result.TaskResult;

/** What was assumed: the picture of the shop, and beside it what a picture cannot say. */
final class ShopSection {
  private ShopSection() {}

  /** A result that was stored without its shop gets no such section. */
  static void append(Element main, Overview overview) {
    List<TaskResult> results = overview.featured();
    TaskResult result =
        results.isEmpty()
            ? overview.result().results().stream().findFirst().orElse(null)
            : results.get(0);
    Shop shop = result == null ? null : result.shop();
    if (result == null || shop == null) {
      return;
    }
    Assumptions words = new Assumptions(shop, overview.result().fits());
    String place = overview.isSweep() ? " at " + overview.place(result.parameters()) : "";
    Element section = Html.section(main, "assumed", "What was assumed" + place);
    Element columns = Html.add(section, "div", "beside-picture");
    columns.appendElement("figure").appendChild(ShopPicture.of(shop, words.fits(), result));
    Element side = columns.appendElement("div");
    Html.list(side, "terms", questions(result, words));
    Html.list(side, "terms", StandInNotes.of(List.of(result)));
    Html.list(side, "terms", words.workings());
    inWords(Html.add(Html.folded(section, "The shop in words"), "dl", ""), words);
  }

  private static List<String> questions(TaskResult result, Assumptions words) {
    List<String> sentences = new ArrayList<>();
    if (result.horizon() != null) {
      sentences.add("The horizon is " + words.quantities().duration(result.horizon().time()) + ".");
    }
    for (RequirementCheck check : result.requirements()) {
      sentences.add(
          Measure.named(check.requirement().measure()).label(result)
              + " must be "
              + Requirements.limit(check.requirement(), result.units())
              + ".");
    }
    return sentences;
  }

  /** Lists all that the picture shows, for copying and for those who cannot see it. */
  private static void inWords(Element list, Assumptions words) {
    for (MachineClass machines : words.shop().classes()) {
      entry(list, Assumptions.title(machines), words.sentences(machines));
    }
    for (Server server : words.shop().servers()) {
      entry(list, Assumptions.title(server), words.sentences(server));
    }
    entry(list, words.quantities().costTitle("Costs"), words.costs());
    entry(list, "The line", List.of(words.down(), words.load()));
  }

  private static void entry(Element list, String term, List<String> lines) {
    if (!lines.isEmpty()) {
      list.appendElement("dt").text(term);
      lines.forEach(line -> list.appendElement("dd").text(line));
    }
  }
}
