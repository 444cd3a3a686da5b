package org.mdp.solver.internal.drn;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.export.Listing;
import org.mdp.solver.internal.export.Spelling;
import org.mdp.solver.internal.state.ShopState;

/** Uniformises a listed process and writes it state by state. */
public final class DrnWriter {
  private final Listing listing;
  private final List<String> names;
  private final List<Station> stations;
  private final double uniformRate;

  public DrnWriter(Listing listing) {
    this.listing = listing;
    names = Spelling.serverNames(listing.shop());
    stations = Station.of(listing.shop());
    uniformRate = Spelling.uniformRate(listing.shop());
  }

  /** The type is MDP or DTMC, and the title one line. */
  public void write(String type, String title, Appendable out) throws IOException {
    out.append(
        String.join(
            "\n",
            "// " + title,
            "// Uniformised at " + Spelling.number(uniformRate) + " steps per unit of time.",
            "// Rewards are cost rates, so their long-run average is the cost per unit of time.",
            "@type: " + type,
            "@parameters",
            "",
            "@reward_models",
            "cost",
            "@nr_states",
            Integer.toString(listing.states()),
            "@nr_choices",
            Long.toString(listing.choices()),
            "@model\n"));
    StringBuilder text = new StringBuilder();
    for (int state = 0; state < listing.states(); state++) {
      text.setLength(0);
      text.append("state ").append(state).append(state == listing.start() ? " [0] init" : " [0]");
      describe(listing.state(state), text);
      for (Listing.Choice choice : listing.choicesOf(state)) {
        text.append("\taction ").append(choice.name());
        text.append(" [").append(Spelling.number(choice.cost())).append("]\n");
        probabilities(state, choice.rates())
            .forEach(
                (to, chance) ->
                    text.append("\t\t").append(to).append(" : ").append(chance).append('\n'));
      }
      out.append(text);
    }
  }

  private SortedMap<Integer, Double> probabilities(int state, Map<Integer, Double> rates) {
    SortedMap<Integer, Double> row = new TreeMap<>();
    double staying = uniformRate;
    for (Map.Entry<Integer, Double> move : rates.entrySet()) {
      if (move.getKey() != state) {
        row.put(move.getKey(), move.getValue() / uniformRate);
        staying -= move.getValue();
      }
    }
    row.put(state, staying / uniformRate);
    return row;
  }

  /** Writes a state's values in a comment under it, where Storm puts its own. */
  private void describe(ShopState state, StringBuilder text) {
    List<MachineClass> classes = listing.shop().classes();
    StringJoiner values = new StringJoiner(" & ", "\n//[", "]\n");
    for (int each = 0; each < classes.size(); each++) {
      values.add(prefix(each) + "broken=" + state.broken(each));
    }
    for (int index = 0; index < names.size(); index++) {
      Station station = stations.get(index);
      for (Mode mode : station.modes()) {
        int members = mode.members(state, index);
        if (station.server().group() && mode.status() != ServerStatus.OFF) {
          values.add(names.get(index) + "." + word(mode) + "=" + members);
        } else if (!station.server().group() && members > 0) {
          values.add(names.get(index) + "=" + word(mode));
        }
      }
    }
    text.append(values);
  }

  private String word(Mode mode) {
    return switch (mode.status()) {
      case OFF, IDLE -> mode.status().word();
      case STARTING -> "setup" + mode.phase();
      case BUSY -> prefix(mode.machineClass()) + "phase" + mode.phase();
    };
  }

  private String prefix(int machineClass) {
    List<MachineClass> classes = listing.shop().classes();
    return classes.size() == 1 ? "" : Spelling.identifier(classes.get(machineClass).name()) + ".";
  }
}
