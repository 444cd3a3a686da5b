package org.mdp.report.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Findings;
import org.mdp.report.internal.content.Notices;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.PolicyTables;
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
    Html.list(section, "findings", Findings.of(overview));
    Html.list(section, "notices", Notices.failures(overview));
    Html.list(section, "notices", Notices.warnings(overview));
    rules(main, overview);
  }

  private static void card(Element cards, Overview overview, TaskResult result) {
    Element card = Html.add(cards, "article", "card");
    card.appendElement("h2").text(result.name());
    boolean sought = PolicyTables.ofShop(result) != null && result.status() != Status.EVALUATED;
    if (sought || result.observation() != null) {
      Html.note(
          card,
          result.observation() == null ? "seeing everything" : "observing " + result.observation());
    } else if (PolicyTables.ofShop(result) != null) {
      Html.note(card, "your own rule");
    }
    Element figure = Html.add(card, "p", "figure");
    Html.add(figure, "strong", "cost").text(Answers.cost(result));
    Html.add(figure.appendText(" "), "span", "unit")
        .text(Answers.hasCost(result) ? "per unit of time" : "cost");
    if (overview.isSweep()) {
      String cheapest = overview.rivals(result) > 0 ? "Cheapest so far at " : "Cheapest at ";
      Html.add(card, "p", "place").text(cheapest + overview.place(result.parameters()));
    }
    Element status = card.appendElement("p");
    Html.add(status, "span", Answers.isSettled(result) ? "badge" : "badge open")
        .text(Answers.status(result));
    status.appendText(" " + Answers.meaning(result.status()));
    Html.add(card, "p", "note bounds").text("Proved bounds " + Answers.bounds(result.cost()));
    Html.note(
        card,
        Numbers.count(result.run().states(), "state") + ", by " + Answers.method(result.run()));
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
    for (TaskResult result : results) {
      PolicyDescription policy = requireNonNull(PolicyTables.ofShop(result));
      Element block = Html.add(section, "div", "rule");
      PolicyTables.simplification(result, policy.rules())
          .ifPresent(text -> block.appendElement("p").text(text));
      if (!Answers.hasCost(result)) {
        block.appendElement("p").text("As far as the run came; this may not be the best rule.");
      }
      Html.source(block, policy.rules().text());
    }
    Html.note(
        section,
        "Decide at each failure, at each end of a repair, and whenever what is observed changes. A server is off unless a line says that it is on; for a group, the largest number counts. Where two choices cost the same, a rule may differ from its map.");
  }
}
