package org.mdp.report.internal.html;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Findings;
import org.mdp.report.internal.content.Measure;
import org.mdp.report.internal.content.Notices;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.PolicyTables;
import org.mdp.report.internal.content.Requirements;
import org.mdp.report.internal.content.Requirements.Verdict;
import org.mdp.report.internal.content.ServiceLevels;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;

/** The top of the page: what each task costs, what follows from that, and the rule to follow. */
final class AnswerSection {
  private AnswerSection() {}

  static void append(Element main, Overview overview) {
    Element section = Html.add(main, "section", "answer");
    Element cards = Html.add(section, "div", "cards");
    overview.featured().forEach(result -> card(cards, overview, result));
    if (overview.result().results().isEmpty()) {
      section.appendElement("p").text("There are no results.");
    }
    List<Verdict> verdicts = Requirements.of(overview);
    if (!verdicts.isEmpty()) {
      Element list = Html.add(section, "ul", "verdicts");
      verdicts.forEach(
          each -> Html.add(list, "li", each.met() ? "met" : "missed").text(each.text()));
    }
    Html.list(section, "notices", Notices.warnings(overview));
    Html.list(section, "findings", Findings.of(overview));
    Html.list(section, "notices", Notices.failures(overview));
    service(main, overview);
    rules(main, overview);
  }

  private static void card(Element cards, Overview overview, TaskResult result) {
    Element card = Html.add(cards, "article", "card");
    card.appendElement("h2").text(result.name());
    boolean decides = PolicyTables.ofShop(result) != null;
    if (result.observation() != null) {
      Html.note(card, "observing " + result.observation());
    } else if (decides) {
      Html.note(card, result.status() == Status.EVALUATED ? "your own rule" : "seeing everything");
    }
    if (overview.isSweep()) {
      Element place =
          Html.add(card, "p", "place").text(overview.bestPointKind(result).lead() + " ");
      place.appendElement("span").text(overview.place(result.parameters()));
    }
    List<Measure> asked = ServiceLevels.asked(result);
    if (!asked.isEmpty() || overview.isFree()) {
      headline(card, asked.isEmpty() ? Measure.named("availability") : asked.get(0), result);
    }
    if (!overview.isFree()) {
      Element figure =
          Html.add(
              card,
              "p",
              asked.isEmpty() && result.cost().value() != null ? "figure" : "figure lesser");
      Html.add(figure, "strong", "cost").text(Answers.cost(result));
      Html.add(figure.appendText(" "), "span", "unit").text(result.units().costRate());
    }
    if (!Answers.isSettled(result) || (!overview.isFree() && PolicyTables.hasChoices(result))) {
      Element status = card.appendElement("p");
      Html.add(status, "span", Answers.isSettled(result) ? "badge" : "badge open")
          .text(Answers.status(result));
      status.appendText(" " + Answers.meaning(result.status()));
    }
    if (!overview.isFree()) {
      Html.add(card, "p", "note bounds").text("Proved bounds " + Answers.bounds(result.cost()));
    }
    Html.note(
        card,
        Numbers.count(result.run().states(), "state")
            + (PolicyTables.hasChoices(result)
                ? ", by " + Answers.method(result.run())
                : ", and nothing to decide"));
  }

  /** Shows the figure that the model asks about first. */
  private static void headline(Element card, Measure measure, TaskResult result) {
    if (measure.of(result) != null) {
      Element figure = Html.add(card, "p", "figure");
      Html.add(figure, "strong", "level").text(Requirements.text(measure, result));
      Html.add(figure.appendText(" "), "span", "unit").text(measure.phrase(result));
    }
    if (!result.requirements().isEmpty()) {
      boolean met = result.meetsRequirements();
      Html.add(card.appendElement("p"), "span", met ? "badge" : "badge open")
          .text(
              (result.requirements().size() == 1 ? "requirement " : "requirements ")
                  + (met ? "met" : "not met"));
    }
  }

  private static void service(Element main, Overview overview) {
    ServiceLevels.table("", overview.featured())
        .ifPresent(
            table -> {
              Element section = Html.section(main, "service", "Service" + overview.scope());
              Element columns = Html.add(section, "div", "beside-table");
              Element figures = columns.appendElement("div");
              Html.table(figures, table);
              ServiceLevels.note(overview.featured()).ifPresent(note -> Html.note(figures, note));
              DetailCharts.reliability(overview).ifPresent(chart -> Html.chart(columns, chart));
            });
  }

  /** Shows a result's policy as a block to paste, if it has one. */
  static void rule(Element parent, TaskResult result) {
    PolicyDescription policy = PolicyTables.ofShop(result);
    if (policy == null) {
      return;
    }
    Element block = Html.add(parent, "div", "rule");
    PolicyTables.simplification(result, policy.rules())
        .ifPresent(text -> block.appendElement("p").text(text));
    if (!Answers.hasCost(result)) {
      block.appendElement("p").text("As far as the run came; this may not be the best rule.");
    }
    Html.source(block, policy.rules().text());
  }

  private static void rules(Element main, Overview overview) {
    List<TaskResult> results =
        overview.featured().stream().filter(result -> PolicyTables.ofShop(result) != null).toList();
    if (results.isEmpty()) {
      return;
    }
    Element section =
        Html.section(
            main, "rules", (results.size() == 1 ? "The rule" : "The rules") + overview.scope());
    results.forEach(result -> rule(section, result));
    Html.note(section, howToRead(results.get(0).shop()));
  }

  private static String howToRead(@Nullable Shop shop) {
    Set<SwitchOff> kinds =
        shop == null ? Set.of() : shop.servers().stream().map(Server::switchOff).collect(toSet());
    return "Decide at each failure, at each end of a repair, and whenever what is observed changes."
        + " A server is off unless a line says that it is on; for a group, the largest number counts."
        + (kinds.contains(SwitchOff.NEVER) ? " Those that are always on need no line." : "")
        + (kinds.contains(SwitchOff.AFTER_REPAIR)
            ? " One that finishes each repair stays on until then."
            : "")
        + (shop != null && shop.classes().size() > 1
            ? " Classes whose 'first' lines hold are repaired first, as written, and then the rest as declared."
            : "")
        + " Where two choices cost the same, a rule may differ from its map.";
  }
}
