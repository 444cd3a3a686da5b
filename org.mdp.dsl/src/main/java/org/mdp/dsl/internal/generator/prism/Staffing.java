package org.mdp.dsl.internal.generator.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.result.Failure;

/**
 * What an action does with one server. A single server is just on or off. For a group, the action
 * says how many members are on, and how many of those keep their repair in each phase.
 */
final class Staffing {
  /** Assignments in all commands together: some hundred megabytes, more than PRISM can parse. */
  private static final double MOST_ASSIGNMENTS = 5e6;

  final PrismServer server;
  final int on;

  /** By phase, from the first; empty for a single server. */
  final List<Integer> kept;

  private Staffing(PrismServer server, int on, List<Integer> kept) {
    this.server = server;
    this.on = on;
    this.kept = List.copyOf(kept);
  }

  /** The options of each server, "off" first. An action takes one of each. */
  static List<List<Staffing>> optionsOf(List<PrismServer> servers) {
    requireRoom(servers);
    return servers.stream().map(Staffing::options).toList();
  }

  int keptInAll() {
    return kept.stream().mapToInt(Integer::intValue).sum();
  }

  private static List<Staffing> options(PrismServer server) {
    List<Staffing> options = new ArrayList<>();
    for (int on = 0; on <= server.server.count(); on++) {
      spread(server, on, on, new ArrayList<>(), options);
    }
    return options;
  }

  private static void spread(
      PrismServer server, int on, int left, List<Integer> kept, List<Staffing> options) {
    if (!server.isGroup() || kept.size() == server.phases) {
      options.add(new Staffing(server, on, kept));
      return;
    }
    for (int members = 0; members <= left; members++) {
      kept.add(members);
      spread(server, on, left - members, kept, options);
      kept.remove(kept.size() - 1);
    }
  }

  private static void requireRoom(List<PrismServer> servers) {
    double actions = 1;
    double variables = 1;
    for (PrismServer server : servers) {
      int slots = server.variables().size();
      for (int slot = 1; slot <= slots; slot++) {
        actions = actions * (server.server.count() + slot) / slot;
      }
      variables += slots;
    }
    if (actions * 2 * variables * variables > MOST_ASSIGNMENTS) {
      throw new ExportException(
          Failure.Kind.TOO_LARGE,
          "this shop has "
              + (actions < 1e15 ? String.format(Locale.ROOT, "%,.0f", actions) : "over 10^15")
              + " ways to staff its servers, too many commands for a PRISM model; use fewer"
              + " servers, or fewer phases in a group");
    }
  }
}
