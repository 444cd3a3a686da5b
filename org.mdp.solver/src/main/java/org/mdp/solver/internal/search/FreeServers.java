package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/**
 * Where being on costs a server nothing, a search's choices between idle and off are noise, which
 * would show in the policy's map and in the server's time on.
 */
final class FreeServers {
  private FreeServers() {}

  /** Keeps each such server on for good, unless that costs more. */
  static PricedRule keptOn(SearchSpace space, PricedRule rule, Workers workers) {
    List<Server> servers = space.process.shop.servers();
    PricedRule plain = rule;
    try {
      for (int server = 0; server < servers.size(); server++) {
        if (servers.get(server).costs().activation() == 0
            && servers.get(server).costs().active() == 0) {
          workers.checkpoint();
          CellRule on = withAllOn(space.actions, plain.rule(), server);
          PricedRule priced = PricedRule.of(on, space.evaluate(on, workers));
          plain = rule.beats(priced.cost()) ? plain : priced;
        }
      }
    } catch (StoppedException e) {
      return plain;
    }
    return plain;
  }

  private static CellRule withAllOn(Actions actions, CellRule rule, int server) {
    return new CellRule(
        Arrays.stream(rule.copy())
            .map(
                action ->
                    actions.withOrder(
                        actions.of(
                            each -> actions.on(each == server ? actions.allOn() : action, each)),
                        actions.order(action)))
            .toArray());
  }
}
