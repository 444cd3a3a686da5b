package org.mdp.report.internal.picture;

import static org.mdp.report.internal.picture.Canvas.number;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Assumptions;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.picture.Canvas.Direction;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.TaskResult;

/**
 * A shop as one loop: broken machines go down the left side to the servers, and repaired ones up
 * the right side to their shelves. It grows only downwards, so its letters keep their size in a
 * narrow pane however many servers and classes there are.
 */
public final class ShopPicture {
  public static final int WIDTH = 500;

  private static final int GAP = 8;
  private static final int DOWN_SIDE = 9;
  private static final int UP_SIDE = WIDTH - DOWN_SIDE;
  private static final int BEND = 8;

  private final Canvas picture = Canvas.root();
  private final Assumptions words;
  private final Shop shop;
  private final @Nullable TaskResult solved;
  private final @Nullable Measures measures;
  private double y = 4;

  private ShopPicture(Assumptions words, @Nullable TaskResult solved) {
    this.words = words;
    this.solved = solved;
    shop = words.shop();
    measures = solved == null ? null : solved.measures();
  }

  /**
   * Returns an {@code svg} element. Each part that has a declaration names it in {@code
   * data-declaration}: "machines", "machines:NAME", "server:NAME", "down" or "cost".
   *
   * @param solved a result for this shop, whose utilisation and mean queues are then shown
   */
  public static Element of(Shop shop, List<FittedTime> fits, @Nullable TaskResult solved) {
    return new ShopPicture(new Assumptions(shop, fits), solved).draw();
  }

  private Element draw() {
    List<Double> queues = new ArrayList<>();
    for (int i = 0; i < shop.classes().size(); i++) {
      MachineClass machines = shop.classes().get(i);
      Card card = MachinesCard.draw(picture, words, i, measuresOf(machines), y);
      if (shop.canRepair(machines)) {
        queues.add(card.flow());
      }
      y = card.bottom() + GAP;
    }
    double between = load();
    List<Double> servers = new ArrayList<>();
    for (Server server : shop.servers()) {
      var found = measures == null ? null : measures.servers().get(server.name());
      Card card = ServerCard.draw(picture, words, server, found, y);
      servers.add(card.flow());
      y = card.bottom() + GAP;
    }
    if (!servers.isEmpty()) {
      loop(queues, between, servers);
    }
    terms();
    key();
    Element svg = picture.element().attr("role", "img").attr("aria-label", "A picture of the shop");
    // Element.attr would put the name in lower case.
    svg.attributes().put("viewBox", "0 0 " + WIDTH + " " + number(y));
    return svg;
  }

  private @Nullable Measures measuresOf(MachineClass machines) {
    return measures == null || shop.classes().size() == 1
        ? measures
        : measures.classes().get(machines.name());
  }

  /** Draws the load between the machines and the servers, and gives the middle of its height. */
  private double load() {
    double load = shop.load();
    double top = y;
    double left = Card.TEXT_LEFT;
    Canvas strip = picture.group(load < 1 ? "load" : "load over");
    if (Double.isFinite(load)) {
      strip.text("strong", left, y + 14, "Load " + Numbers.literal(100 * load, 3) + "%", 96);
      strip.box("store", left, y + 20, 96, 9, 2);
      strip.fill("busy", left, y + 20, 96, 9, load);
      left += 118;
    }
    y += strip.paragraph("aside", left, y + 1, words.load(), Card.TEXT_RIGHT - left) + 2;
    y = Math.max(y, top + (Double.isFinite(load) ? 34 : 0)) + GAP;
    return (top + y - GAP) / 2;
  }

  private void loop(List<Double> queues, double between, List<Double> servers) {
    Canvas loop = picture.group("");
    String length = "V" + number(servers.get(servers.size() - 1) - BEND);
    loop.path("flow", DOWN_SIDE, queues.get(0) + BEND, length);
    loop.path("flow", UP_SIDE, queues.get(0) + BEND, length);
    loop.arrowhead(DOWN_SIDE, between + 4, Direction.DOWN);
    loop.arrowhead(UP_SIDE, between - 4, Direction.UP);
    for (double flow : queues) {
      loop.path("flow", DOWN_SIDE, flow + BEND, bend(1, -1) + "H" + Card.LEFT);
      loop.path("flow", UP_SIDE, flow + BEND, bend(-1, -1) + "H" + Card.RIGHT);
    }
    for (double flow : servers) {
      loop.path("flow", DOWN_SIDE, flow - BEND, bend(1, 1) + "h5");
      loop.arrowhead(Card.LEFT, flow, Direction.RIGHT);
      loop.path("flow", UP_SIDE, flow - BEND, bend(-1, 1) + "H" + Card.RIGHT);
    }
  }

  /**
   * Returns a quarter turn from vertical to horizontal, by the signs of its steps right and down.
   */
  private static String bend(int right, int down) {
    return "q0 " + down * BEND + " " + right * BEND + " " + down * BEND;
  }

  /** Draws when the line is down, and what the machines cost. */
  private void terms() {
    if (shop.down() != null) {
      note("down", "", List.of(words.down()));
    }
    List<String> costs = words.costs();
    if (!costs.isEmpty()) {
      note("cost", words.quantities().costTitle("Costs"), costs);
    }
  }

  private void note(String declaration, String heading, List<String> lines) {
    Canvas card = picture.part(declaration, "");
    double top = y;
    y += 7;
    y += card.paragraph("strong", Card.TEXT_LEFT, y, heading, Card.TEXT_WIDTH / TextWidths.BOLD);
    for (String line : lines) {
      y += card.paragraph("", Card.TEXT_LEFT, y, line, Card.TEXT_WIDTH);
    }
    y += 7;
    card.frame("frame plain", Card.LEFT, top, Card.WIDTH, y - top);
    y += GAP;
  }

  private void key() {
    List<String> sentences = new ArrayList<>();
    if (!shop.servers().isEmpty()) {
      boolean exits =
          shop.servers().stream()
              .flatMap(server -> words.times(server).stream())
              .anyMatch(time -> new PhaseChain(time.time().coxian()).endsEarly());
      sentences.add(
          "Times are means. Ovals are phases, with their rates "
              + shop.units().perTime()
              + (exits ? "; \u2193 is the chance of ending there." : "."));
    }
    if (solved != null && measures != null) {
      sentences.add("Figures in green are long-run averages under " + solved.name() + ".");
    }
    y += picture.paragraph("small", Card.LEFT, y, String.join(" ", sentences), Card.WIDTH / 0.88);
    y += 4;
  }
}
