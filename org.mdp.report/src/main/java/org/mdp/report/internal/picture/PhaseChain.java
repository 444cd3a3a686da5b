package org.mdp.report.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.input.Coxian;

/** A Coxian time as a row of phases, each with its rate, and under it the share that ends there. */
final class PhaseChain {
  private static final int HEIGHT = 20;
  private static final int GAP = 9;

  /** Stands for the phases that there is no room for. */
  private static final int ELIDED = -1;

  private final Coxian time;

  PhaseChain(Coxian time) {
    this.time = time;
  }

  boolean endsEarly() {
    return time.continuation().stream().anyMatch(goOn -> goOn < 1);
  }

  /** Draws it below {@code top}, and gives the height that it took. */
  double draw(Canvas canvas, double left, double top, double room) {
    double x = left;
    double middle = top + HEIGHT / 2.0;
    for (int phase : shown(room)) {
      if (x > left) {
        canvas.path("flow thin", x - GAP, middle, "h" + GAP + "m-4 -3l4 3l-4 3");
      }
      double width = width(phase);
      if (phase != ELIDED) {
        canvas.box("phase", x, top, width, HEIGHT, HEIGHT / 2.0);
      }
      canvas.text("rate middle", x + width / 2, middle + 4, label(phase), room);
      if (!exit(phase).isEmpty()) {
        canvas.text("small middle", x + width / 2, top + HEIGHT + 12, exit(phase), room);
      }
      x += width + GAP;
    }
    return HEIGHT + (endsEarly() ? 15 : 0);
  }

  /** Returns all phases, or the first few and the last. */
  private List<Integer> shown(double room) {
    List<Integer> phases = new ArrayList<>(IntStream.range(0, time.phases()).boxed().toList());
    if (width(phases) > room && phases.size() > 3) {
      phases.set(phases.size() - 2, ELIDED);
      while (width(phases) > room && phases.size() > 3) {
        phases.remove(phases.size() - 3);
      }
    }
    return phases;
  }

  private double width(List<Integer> phases) {
    return phases.stream().mapToDouble(phase -> width(phase) + GAP).sum() - GAP;
  }

  private double width(int phase) {
    return Math.max(
        Math.max(HEIGHT, 0.92 * TextWidths.width(label(phase)) + 10),
        0.85 * TextWidths.width(exit(phase)) - GAP + 3);
  }

  private String label(int phase) {
    return phase == ELIDED ? "\u2026" : Numbers.literal(time.rates().get(phase), 3);
  }

  private String exit(int phase) {
    if (phase == ELIDED || phase == time.phases() - 1 || time.continuation().get(phase) == 1) {
      return "";
    }
    double percent = 100 * (1 - time.continuation().get(phase));
    String share = Numbers.literal(percent, 2);
    boolean nearlyAll = share.equals("100") && percent < 100;
    return "\u2193" + (percent < 0.1 ? "<0.1" : nearlyAll ? ">99" : share) + "%";
  }
}
