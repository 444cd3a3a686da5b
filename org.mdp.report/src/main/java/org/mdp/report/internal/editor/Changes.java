package org.mdp.report.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.editor.Summary.Outcome;

/** Says how an answer differs from the one before it. */
final class Changes {
  private Changes() {}

  /** Adds nothing where the two have no task in common. */
  static void append(Element parent, Summary now, Summary last) {
    List<Outcome> shared =
        now.outcomes().stream().filter(each -> last.outcome(each.task()).isPresent()).toList();
    if (shared.isEmpty()) {
      return;
    }
    List<String> causes = differences(now.parameters(), last.parameters(), " is ");
    parent
        .appendElement("p")
        .addClass("note")
        .text(
            "Against the last answer" + (causes.isEmpty() ? "" : ": " + String.join("; ", causes)));
    Element list = parent.appendElement("ul");
    for (Outcome outcome : shared) {
      task(list.appendElement("li"), outcome, last.outcome(outcome.task()).orElseThrow());
    }
  }

  private static void task(Element item, Outcome now, Outcome old) {
    item.attr("data-task", now.task());
    Element headline = item.appendElement("p").appendText(now.task() + ": ");
    String cost = Numbers.cost(now.cost());
    headline.appendElement("strong").text(cost);
    headline.appendText(unit(now) + doubt(now));
    if (!now.unit().equals(old.unit())) {
      headline.appendText(", was " + Numbers.cost(old.cost()) + unit(old) + doubt(old));
    } else if (cost.equals(Numbers.cost(old.cost()))) {
      headline.appendText(", as before");
    } else {
      // A value that was tried in place of a sweep is compared with the sweep's cheapest point.
      String where = now.place().isEmpty() && !old.place().isEmpty() ? " at " + old.place() : "";
      headline.appendText(", was " + Numbers.cost(old.cost()) + doubt(old) + where + " ");
      boolean cheaper = now.cost() < old.cost();
      headline
          .appendElement("span")
          .addClass(cheaper ? "cheaper" : "dearer")
          .text(distance(now.cost(), old.cost()) + (cheaper ? " less" : " more"));
    }
    sentence(item, "", decisions(now, old));
    sentence(item, "note", differences(now.measures(), old.measures(), ": "));
    rules(item, now.rules(), old.rules());
  }

  private static String unit(Outcome outcome) {
    return outcome.unit().isEmpty() ? "" : " " + outcome.unit();
  }

  private static String doubt(Outcome outcome) {
    return outcome.settled() ? "" : " (not proved best)";
  }

  private static String distance(double now, double old) {
    double difference = Math.abs(now - old);
    return old > 0
        ? Numbers.digits(100 * difference / old, 2) + "%"
        : Numbers.difference(difference);
  }

  private static List<String> decisions(Outcome now, Outcome old) {
    List<String> changes = new ArrayList<>();
    if (now.meetsRequirements() != old.meetsRequirements()) {
      changes.add((now.meetsRequirements() ? "now" : "no longer") + " meets the requirements");
    }
    if (!now.place().isEmpty() && !now.place().equals(old.place())) {
      changes.add(
          "cheapest at " + now.place() + (old.place().isEmpty() ? "" : ", was " + old.place()));
    }
    now.staffing()
        .forEach(
            (server, staffing) -> {
              ServerUse before = old.staffing().get(server);
              if (before != null && !before.equals(staffing)) {
                changes.add(staffing.against(before, server));
              }
            });
    return changes;
  }

  private static List<String> differences(
      Map<String, String> now, Map<String, String> old, String link) {
    return now.keySet().stream()
        .filter(name -> old.get(name) != null && !old.get(name).equals(now.get(name)))
        .map(name -> name + link + now.get(name) + ", was " + old.get(name))
        .toList();
  }

  private static void sentence(Element parent, String classes, List<String> parts) {
    if (!parts.isEmpty()) {
      parent.appendElement("p").attr("class", classes).text(String.join(" · ", parts));
    }
  }

  private static void rules(Element item, List<String> now, List<String> old) {
    List<String> gone = old.stream().filter(rule -> !now.contains(rule)).toList();
    List<String> added = now.stream().filter(rule -> !old.contains(rule)).toList();
    if (!gone.isEmpty() || !added.isEmpty()) {
      Element details = item.appendElement("details");
      details.appendElement("summary").text("The rules that changed");
      gone.forEach(rule -> details.appendElement("del").text(rule));
      added.forEach(rule -> details.appendElement("ins").text(rule));
    }
  }
}
