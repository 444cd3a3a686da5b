package org.mdp.dsl.internal.generator.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.export.Spelling;
import org.mdp.solver.internal.state.ShopState;

/**
 * A server as PRISM variables. Each of its identifiers is its name, an underscore and one word, so
 * none is a keyword and no two servers share one.
 */
final class PrismServer {
  final int index;
  final String name;
  final Server server;
  final int phases;

  private PrismServer(int index, String name, Server server) {
    this.index = index;
    this.name = name;
    this.server = server;
    phases = server.repair().reachablePhases();
  }

  static List<PrismServer> allOf(Shop shop) {
    List<String> names = Spelling.serverNames(shop);
    return IntStream.range(0, names.size())
        .mapToObj(i -> new PrismServer(i, names.get(i), shop.servers().get(i)))
        .toList();
  }

  boolean isGroup() {
    return server.group();
  }

  String id(String word) {
    return name + "_" + word;
  }

  List<String> variables() {
    if (!isGroup()) {
      return List.of(id("state"));
    }
    return IntStream.rangeClosed(0, phases)
        .mapToObj(phase -> id(phase == 0 ? "idle" : "phase" + phase))
        .toList();
  }

  /** Of {@link #variables}. */
  List<String> values(ShopState state) {
    if (!isGroup()) {
      return List.of(
          switch (state.status(index)) {
            case OFF -> "OFF";
            case IDLE -> "IDLE";
            case STARTING, BUSY -> Integer.toString(state.phase(index));
          });
    }
    List<String> values = new ArrayList<>(List.of(Integer.toString(state.idle(index))));
    for (int phase = 1; phase <= phases; phase++) {
      values.add(Integer.toString(state.inPhase(index, 0, phase)));
    }
    return values;
  }

  String range() {
    return isGroup() ? "[0.." + server.count() + "]" : "[OFF.." + phases + "]";
  }
}
