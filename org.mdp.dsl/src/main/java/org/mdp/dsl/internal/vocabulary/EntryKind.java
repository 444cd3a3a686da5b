package org.mdp.dsl.internal.vocabulary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ValueEntry;

/** The entries of blocks. A number that is left out is 0. */
public enum EntryKind {
  SPARES(
      "spares",
      Place.MACHINES,
      Quantity.SPARES,
      "How many machines stand by. A spare replaces a failed machine at once."),
  FAILURE(
      "failure",
      Place.MACHINES,
      null,
      "How long one working machine runs before it fails; with 'when', only while that holds."),
  SPARE_FAILURE(
      "spareFailure",
      Place.MACHINES,
      null,
      "How long a spare lasts on the shelf. Without it, spares do not fail there."),
  REPAIR(
      "repair",
      Place.SERVER,
      null,
      "How long this server takes to repair one machine; with 'for', one of that class."),
  SETUP(
      "setup",
      Place.SERVER,
      null,
      "The time from being switched on to being able to work: a call-out or a warm-up."),
  SWITCH_OFF(
      "switchOff",
      Place.SERVER,
      null,
      "When it can be switched off: afterRepair, never, or anytime, which is the default."),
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
      "Cost per unit of time while the server is on: starting, busy or idle."),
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
      "Cost per unit of time in every state, such as that of owning the spares."),
  EXTRA(
      "extra",
      Place.SHOP_COSTS,
      Quantity.COST,
      "Cost per unit of time that may read the machines' counts, and have a 'when'. It may be repeated.");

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

  public boolean is(ValueEntry entry) {
    return word.equals(entry.getKey());
  }

  /** Returns the block in which it usually stands. */
  public Place place() {
    return place;
  }

  public boolean standsIn(Place block) {
    return block == place
        || (block == Place.MACHINE_COSTS && (this == LOST_PRODUCTION || this == WAITING));
  }

  public boolean isRequired() {
    return this == FAILURE || this == REPAIR;
  }

  /** Tells whether {@code for CLASS} may follow its value. */
  public boolean takesClass() {
    return this == REPAIR;
  }

  /** Tells whether {@code when CONDITION} may follow its value. */
  public boolean takesCondition() {
    return this == FAILURE || this == EXTRA;
  }

  /** Returns null where the value is a {@link Distribution} or a word. */
  public @Nullable Quantity quantity() {
    return quantity;
  }

  public String documentation() {
    return documentation;
  }

  /** Returns the distributions that it takes; none where it takes a number or a word. */
  public List<Distribution> distributions() {
    return switch (this) {
      case FAILURE, SPARE_FAILURE -> List.of(Distribution.EXPONENTIAL);
      case REPAIR, SETUP -> List.of(Distribution.values());
      default -> List.of();
    };
  }

  /** Returns the entries of this kind, which are none where the whole block is left out. */
  public List<ValueEntry> allIn(@Nullable Block block) {
    List<ValueEntry> found = new ArrayList<>();
    for (Entry entry : block == null ? List.<Entry>of() : block.getEntries()) {
      if (entry instanceof ValueEntry given && is(given)) {
        found.add(given);
      }
    }
    return found;
  }

  /** Returns the value of the first such entry, or null where it or the whole block is left out. */
  public @Nullable Expr valueIn(@Nullable Block block) {
    List<ValueEntry> found = allIn(block);
    return found.isEmpty() ? null : found.get(0).getValue();
  }
}
