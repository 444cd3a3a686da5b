package org.mdp.dsl.internal.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ValueEntry;

/** The entries of blocks. A number that is left out is 0; a time must be given. */
public enum EntryKind {
  SPARES(
      "spares",
      Place.MACHINES,
      Quantity.SPARES,
      "How many machines stand by. A spare replaces a failed machine at once, and cannot fail on"
          + " the shelf."),
  FAILURE("failure", Place.MACHINES, null, "How long one working machine runs before it fails."),
  REPAIR("repair", Place.SERVER, null, "How long this server takes to repair one machine."),
  REPAIRING(
      "repairing",
      Place.SERVER_COSTS,
      Quantity.COST,
      "Cost per unit of time while the server is busy."),
  ACTIVATION(
      "activation", Place.SERVER_COSTS, Quantity.COST, "Cost each time the server is switched on."),
  ACTIVE(
      "active",
      Place.SERVER_COSTS,
      Quantity.COST,
      "Cost per unit of time while the server is on, busy or idle."),
  LOST_PRODUCTION(
      "lostProduction",
      Place.SHOP_COSTS,
      Quantity.COST,
      "Cost per unit of time for each machine missing from the line."),
  WAITING(
      "waiting",
      Place.SHOP_COSTS,
      Quantity.COST,
      "Cost per unit of time for each broken machine, in the queue or in repair."),
  FIXED(
      "fixed",
      Place.SHOP_COSTS,
      Quantity.COST,
      "Cost per unit of time in every state, such as that of owning the spares.");

  private final String word;
  private final Place place;
  private final @Nullable Quantity quantity;
  private final String documentation;

  EntryKind(String word, Place place, @Nullable Quantity quantity, String documentation) {
    this.word = word;
    this.place = place;
    this.quantity = quantity;
    this.documentation = documentation;
  }

  public static Optional<EntryKind> named(String word) {
    return Arrays.stream(values()).filter(kind -> kind.word.equals(word)).findFirst();
  }

  public String word() {
    return word;
  }

  public Place place() {
    return place;
  }

  /** Null where the value is a {@link Distribution}. */
  public @Nullable Quantity quantity() {
    return quantity;
  }

  public String documentation() {
    return documentation;
  }

  /** The distributions that it takes; none where it takes a number. */
  public List<Distribution> distributions() {
    if (quantity != null) {
      return List.of();
    }
    return this == FAILURE ? List.of(Distribution.EXPONENTIAL) : List.of(Distribution.values());
  }

  /** Null where the entry, or the whole block, is left out. */
  public @Nullable Expr valueIn(@Nullable Block block) {
    if (block != null) {
      for (Entry entry : block.getEntries()) {
        if (entry instanceof ValueEntry valueEntry && valueEntry.getKey().equals(word)) {
          return valueEntry.getValue();
        }
      }
    }
    return null;
  }
}
