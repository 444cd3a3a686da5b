package org.mdp.report.internal.content;

import java.util.List;
import java.util.stream.Stream;
import org.mdp.solver.fit.StandIn;
import org.mdp.solver.fit.StandIns;
import org.mdp.solver.input.Shop;
import org.mdp.solver.result.TaskResult;

/** What was solved in place of each named time, and how close it is. */
public final class StandInNotes {
  private StandInNotes() {}

  public static List<String> of(List<TaskResult> results) {
    return results.stream()
        .flatMap(result -> Stream.ofNullable(result.shop()))
        .flatMap(shop -> StandIns.in(shop).stream().map(standIn -> sentence(standIn, shop)))
        .distinct()
        .toList();
  }

  private static String sentence(StandIn standIn, Shop shop) {
    Quantities quantities = new Quantities(shop.units());
    return "The "
        + standIn.named().kind().word()
        + " time of "
        + standIn.name()
        + " is solved as "
        + Numbers.count(standIn.time().phases(), "phase")
        + " with the same mean"
        + (standIn.keepsStandardDeviation()
            ? " and sd"
            : ", but an sd of "
                + quantities.time(standIn.time().standardDeviation())
                + " in place of "
                + Numbers.literal(standIn.trueStandardDeviation(), 4))
        + ". On average its times are off by "
        + Numbers.gap(standIn.distance())
        + " of the mean.";
  }
}
