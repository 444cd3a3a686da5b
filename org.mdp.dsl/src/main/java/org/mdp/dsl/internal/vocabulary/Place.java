package org.mdp.dsl.internal.vocabulary;

import java.util.Arrays;
import java.util.List;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;

/** The kinds of block, each with entries of its own. */
public enum Place {
  MACHINES("the 'machines' block"),
  MACHINE_COSTS("the machines' 'cost' block"),
  SERVER("a 'server' block"),
  SERVER_COSTS("a server's 'cost' block"),
  SHOP_COSTS("the 'cost' block outside the servers");

  private final String description;

  Place(String description) {
    this.description = description;
  }

  public static Place of(Block block) {
    if (block instanceof CostBlock) {
      return block.eContainer() instanceof Model
          ? SHOP_COSTS
          : block.eContainer() instanceof MachinesBlock ? MACHINE_COSTS : SERVER_COSTS;
    }
    return block instanceof MachinesBlock ? MACHINES : SERVER;
  }

  public String description() {
    return description;
  }

  public List<EntryKind> entries() {
    return Arrays.stream(EntryKind.values()).filter(kind -> kind.standsIn(this)).toList();
  }
}
