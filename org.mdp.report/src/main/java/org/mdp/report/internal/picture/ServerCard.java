package org.mdp.report.internal.picture;

import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Assumptions;
import org.mdp.report.internal.content.Assumptions.Time;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.ServerMeasures;

/** One server or group: its times with their phases, its costs, and how busy it is. */
final class ServerCard {
  private static final int CHAIN_LEFT = 232;
  private static final int LABEL_WIDTH = CHAIN_LEFT - Card.TEXT_LEFT - 8;
  private static final int GAUGE = 70;
  private static final int USE_WIDTH = 160;

  private ServerCard() {}

  static Card draw(
      Canvas picture,
      Assumptions words,
      Server server,
      @Nullable ServerMeasures measures,
      double top) {
    Canvas card = picture.part("server:" + server.name(), "");
    double room = Card.TEXT_WIDTH - (measures == null ? 0 : USE_WIDTH);
    String title = Assumptions.title(server);
    card.text("name", Card.TEXT_LEFT, top + 20, title, room / TextWidths.HEADING);
    String rule = Assumptions.switchOff(server);
    double after = TextWidths.HEADING * TextWidths.width(title) + 12;
    boolean beside = after + TextWidths.width(rule) <= room;
    if (beside) {
      card.text("aside", Card.TEXT_LEFT + after, top + 20, rule, room);
    }
    if (measures != null) {
      utilisation(card.group(""), measures, top + 10);
    }
    double y = top + 28;
    for (Time time : words.times(server)) {
      y += time(card.group(colour(words.shop(), time.repair())), words, time, y) + 4;
    }
    String terms = words.costs(server) + (beside ? "" : " (" + rule + ")");
    y += card.paragraph("aside", Card.TEXT_LEFT, y, terms, Card.TEXT_WIDTH) + 7;
    card.frame("frame", Card.LEFT, top, Card.WIDTH, y - top);
    double flow = (top + y) / 2;
    // A group is drawn as a stack of cards.
    for (int behind = 1; behind < Math.min(server.count(), 3); behind++) {
      card.frame("frame", Card.LEFT + 5 * behind, y - 17, Card.WIDTH - 10 * behind, 21);
      y += 4;
    }
    return new Card(flow, y);
  }

  private static String colour(Shop shop, @Nullable Repair repair) {
    if (repair == null) {
      return "setup";
    } else if (repair.machineClass() != null) {
      return Card.colour(shop.indexOfClass(repair.machineClass()));
    }
    return shop.classes().size() == 1 ? Card.colour(0) : "any-class";
  }

  private static double time(Canvas row, Assumptions words, Time time, double top) {
    String mean = words.quantities().time(time.time().coxian().mean());
    String label = time.label() + ": " + mean.replace(' ', '\u00a0');
    double height = row.paragraph("", Card.TEXT_LEFT, top, label, LABEL_WIDTH);
    height += row.paragraph("aside", Card.TEXT_LEFT, top + height, time.shape(), LABEL_WIDTH);
    PhaseChain chain = new PhaseChain(time.time().coxian());
    double inset = chain.endsEarly() ? 0 : 5;
    return Math.max(height, chain.draw(row, CHAIN_LEFT, top + inset, Card.TEXT_RIGHT - CHAIN_LEFT));
  }

  private static void utilisation(Canvas gauge, ServerMeasures measures, double top) {
    double left = Card.TEXT_RIGHT - GAUGE;
    gauge.tooltip(
        "Busy "
            + Numbers.share(measures.utilisation())
            + " of the time, and on "
            + Numbers.share(measures.onShare()));
    gauge.box("store", left, top, GAUGE, 11, 2);
    gauge.fill("on", left, top, GAUGE, 11, measures.onShare());
    gauge.fill("busy", left, top, GAUGE, 11, measures.utilisation());
    String percent = Numbers.part(100 * measures.utilisation(), 1e5);
    boolean rare = percent.equals("0") && measures.utilisation() > 0;
    gauge.text("found end", left - 6, top + 10, (rare ? "<1" : percent) + "% busy", USE_WIDTH);
  }
}
