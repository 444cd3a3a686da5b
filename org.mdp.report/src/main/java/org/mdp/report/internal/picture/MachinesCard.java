package org.mdp.report.internal.picture;

import static org.mdp.report.internal.picture.Canvas.number;

import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Assumptions;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.picture.Canvas.Direction;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.result.Measures;

/** One class of machines, from right to left: its shelf, its line and its queue. */
final class MachinesCard {
  private static final int ICON = 11;
  private static final int STEP = 14;
  private static final int STORE_HEIGHT = 2 * STEP + 9;
  private static final int QUEUE_SLOTS = 5;

  /** Where a place for machines lies, and how many icons fit side by side in it. */
  private record Store(double left, int columns) {
    double width() {
      return columns * STEP + 9;
    }

    double right() {
      return left + width();
    }

    double middle() {
      return left + width() / 2;
    }
  }

  private static final Store QUEUE = new Store(Card.TEXT_LEFT + 6, QUEUE_SLOTS);
  private static final Store LINE = new Store(175.5, 10);
  private static final Store SHELF = new Store(Card.TEXT_RIGHT - 85, 5);

  private final Canvas card;
  private final MachineClass machines;
  private final double top;
  private final double flow;

  private MachinesCard(Canvas card, MachineClass machines, double top) {
    this.card = card;
    this.machines = machines;
    this.top = top;
    flow = top + STORE_HEIGHT / 2.0;
  }

  static Card draw(
      Canvas picture, Assumptions words, int position, @Nullable Measures measures, double top) {
    MachineClass machines = words.shop().classes().get(position);
    String declaration = machines.name().isEmpty() ? "machines" : "machines:" + machines.name();
    Canvas card = picture.part(declaration, Card.colour(position));
    card.text(
        "name",
        Card.TEXT_LEFT,
        top + 20,
        Assumptions.title(machines),
        Card.TEXT_WIDTH / TextWidths.HEADING);
    MachinesCard stores =
        new MachinesCard(card, machines, top + (machines.spareFailureRate() > 0 ? 42 : 30));
    stores.arrows(words.shop().canRepair(machines));
    double y = stores.stores(measures) + 6;
    y += card.paragraph("aside", Card.TEXT_LEFT, y, words.failures(machines), Card.TEXT_WIDTH);
    y += card.paragraph("aside", Card.TEXT_LEFT, y, words.costs(machines), Card.TEXT_WIDTH) + 8;
    card.frame("frame", Card.LEFT, top, Card.WIDTH, y - top);
    return new Card(stores.flow, y);
  }

  private void arrows(boolean repaired) {
    card.arrow(LINE.left(), QUEUE.right(), flow);
    card.text("small middle", (LINE.left() + QUEUE.right()) / 2 + 2, flow - 6, "fail", 50);
    String rate = Numbers.literal(machines.failureRate(), 3);
    card.text("small middle", (LINE.left() + QUEUE.right()) / 2 + 1, flow + 15, rate, 60);
    card.arrow(SHELF.left(), LINE.right(), flow);
    card.text("small middle", (SHELF.left() + LINE.right()) / 2, flow - 6, "replace", 50);
    if (machines.spareFailureRate() > 0) {
      card.path("flow dashed", SHELF.middle(), top, "v-13H" + number(QUEUE.middle()) + "v7");
      card.arrowhead(QUEUE.middle(), top + 3, Direction.DOWN);
    }
    if (repaired) {
      card.path("flow", QUEUE.left(), flow, "H" + Card.LEFT);
      card.arrow(Card.RIGHT, SHELF.right(), flow);
    }
  }

  /** Draws the three with their captions, and gives the height below them. */
  private double stores(@Nullable Measures measures) {
    double waiting = measures == null ? 0 : measures.meanWaiting();
    double working = machines.machines() - (measures == null ? 0 : measures.meanMissing());
    double spares = measures == null ? machines.spares() : measures.meanSpares();
    queue(waiting);
    icons(LINE, machines.machines(), working);
    icons(SHELF, machines.spares(), spares);
    double baseline = top + STORE_HEIGHT + 15;
    caption("", QUEUE, baseline, "queue");
    caption("", LINE, baseline, "line of " + Numbers.count(machines.machines()));
    boolean none = machines.spares() == 0;
    caption("", SHELF, baseline, none ? "no spares" : Numbers.count(machines.spares(), "spare"));
    if (measures != null) {
      baseline += Canvas.LINE_HEIGHT;
      caption("found ", QUEUE, baseline, mean(waiting) + " waiting");
      caption("found ", LINE, baseline, mean(working) + " working");
      if (!none) {
        caption("found ", SHELF, baseline, mean(spares) + " left");
      }
    }
    return baseline + 2;
  }

  private void caption(String classes, Store store, double baseline, String text) {
    card.text(classes + "middle", store.middle(), baseline, text, store.width() + 24);
  }

  private void queue(double waiting) {
    double slot = QUEUE.width() / QUEUE_SLOTS;
    double y = top + 5;
    double height = STORE_HEIGHT - 10;
    card.box("store", QUEUE.left(), y, QUEUE.width(), height, 2);
    card.fill("queued", QUEUE.left(), y, QUEUE.width(), height, waiting / QUEUE_SLOTS);
    for (int i = 1; i < QUEUE_SLOTS; i++) {
      card.path("slot", QUEUE.left() + i * slot, y, "v" + number(height));
    }
  }

  /** Draws an icon for each machine that there is room for, and fills as many as are present. */
  private void icons(Store store, int count, double present) {
    card.box(
        count == 0 ? "store dashed" : "store", store.left(), top, store.width(), STORE_HEIGHT, 4);
    boolean elided = count > 2 * store.columns();
    int places = Math.min(count, 2 * store.columns());
    int columns = places > store.columns() ? (places + 1) / 2 : places;
    int shown = elided ? places - 1 : places;
    for (int i = 0; i < places; i++) {
      double x = store.middle() - (columns * STEP - 3) / 2.0 + i % columns * STEP;
      double y = flow - ICON / 2.0 + (places == columns ? 0 : (i < columns ? -0.5 : 0.5) * STEP);
      if (i == shown) {
        card.text("middle", x + ICON / 2.0, y + 7, "\u2026", STEP);
      } else {
        card.box("machine", x, y, ICON, ICON, 2);
        card.fill("present", x, y, ICON, ICON, present * shown / count - i);
      }
    }
  }

  private static String mean(double value) {
    return value > 0 && value < 0.005 ? "<0.01" : Numbers.part(value, value < 100 ? 10 : 1e5);
  }
}
