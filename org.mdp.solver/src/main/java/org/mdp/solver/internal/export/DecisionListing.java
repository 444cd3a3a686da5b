package org.mdp.solver.internal.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ProcessSize;
import org.mdp.solver.internal.process.ServerSpace;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.process.Switches;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.task.Footprint;
import org.mdp.solver.internal.task.TooLargeException;
import org.mdp.solver.result.Failure;

/** Every state that a decision can see, with all that a fully informed supervisor can do there. */
public final class DecisionListing implements Listing {
  /** About five gigabytes of DRN. */
  private static final long MOST_CHOICES = 25_000_000;

  private final ShopProcess process;
  private final Switches switches;
  private final StateCursor cursor;
  private final List<String> names;
  private final long choices;

  /** Throws an {@link ExportException} for a shop that is too large. */
  public DecisionListing(Shop shop) {
    ProcessSize size = ProcessSize.of(shop);
    BigInteger atLeast = size.states().multiply(size.actions().subtract(BigInteger.ONE));
    if (atLeast.compareTo(BigInteger.valueOf(MOST_CHOICES)) > 0) {
      throw tooLarge(size.states());
    }
    try {
      new Footprint(shop).require(Task.full("export"), Runtime.getRuntime().maxMemory());
    } catch (TooLargeException e) {
      throw new ExportException(Failure.Kind.TOO_LARGE, String.valueOf(e.getMessage()));
    }
    process = new ShopProcess(shop);
    switches = new Switches(process.layouts);
    cursor = new StateCursor(process.layouts);
    names = Spelling.serverNames(shop);
    Map<LevelShape, Long> ofShape = new HashMap<>();
    long count = 0;
    for (int level = 0; level < process.levels; level++) {
      count += ofShape.computeIfAbsent(process.shape(level), this::countChoices);
      if (count > MOST_CHOICES) {
        throw tooLarge(size.states());
      }
    }
    choices = count;
  }

  @Override
  public Shop shop() {
    return process.shop;
  }

  @Override
  public int states() {
    return process.states;
  }

  @Override
  public long choices() {
    return choices;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public ShopState state(int number) {
    int level = Events.levelOf(process.stateStart, number);
    return cursor.at(level, process.shape(level).stateLayout[number - process.stateStart[level]]);
  }

  @Override
  public List<Choice> choicesOf(int number) {
    int level = Events.levelOf(process.stateStart, number);
    LevelShape shape = process.shape(level);
    int before = shape.stateLayout[number - process.stateStart[level]];
    List<Choice> list = new ArrayList<>();
    for (int choice = 0, count = switches.list(before); choice < count; choice++) {
      int setting = shape.dispatched[switches.layout(choice)];
      if (setting >= 0) {
        SortedMap<Integer, Double> rates = new TreeMap<>();
        for (Events.Event event : Events.of(process, level, setting)) {
          rates.merge(process.stateStart[event.level()] + event.state(), event.rate(), Double::sum);
        }
        double exit = process.failureRate(level) + shape.serverRate[setting];
        double cost =
            Events.runningCost(process, level, setting) + switches.activationCost(choice) * exit;
        list.add(new Choice(name(before, switches.layout(choice)), cost, rates));
      }
    }
    return list;
  }

  private long countChoices(LevelShape shape) {
    long allowed = 0;
    for (int state = 0; state < shape.states() && allowed <= MOST_CHOICES; state++) {
      int count = switches.list(shape.stateLayout[state]);
      for (int choice = 0; choice < count; choice++) {
        allowed += shape.dispatched[switches.layout(choice)] >= 0 ? 1 : 0;
      }
    }
    return allowed;
  }

  /** Like "slow+crew*3-1@2": slow and three of crew are on, one of which stops in phase 2. */
  private String name(int before, int after) {
    Layouts layouts = process.layouts;
    StringJoiner name = new StringJoiner("+").setEmptyValue("all-off");
    for (int server = 0; server < layouts.servers; server++) {
      ServerSpace space = layouts.space(server);
      int on = layouts.on(after, server);
      if (on == 0) {
        continue;
      }
      StringBuilder part = new StringBuilder(names.get(server));
      if (space.server.group()) {
        part.append('*').append(on);
        for (int phase = 1; phase <= space.phases; phase++) {
          int stopped =
              space.inPhase(layouts.digit(before, server), phase)
                  - space.inPhase(layouts.digit(after, server), phase);
          part.append(stopped > 0 ? "-" + stopped + "@" + phase : "");
        }
      }
      name.add(part);
    }
    return name.toString();
  }

  private static ExportException tooLarge(BigInteger states) {
    String count =
        states.bitLength() > 50 ? "over 10^15" : String.format(Locale.ROOT, "%,d", states);
    return new ExportException(
        Failure.Kind.TOO_LARGE,
        "this shop has "
            + count
            + " states, with more than the 25 million choices that a DRN export may list; use"
            + " fewer machines, phases or servers, or export to PRISM, which lists no states");
  }
}
