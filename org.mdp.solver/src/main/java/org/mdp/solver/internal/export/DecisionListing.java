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
import java.util.stream.Collectors;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.control.ChoiceControl;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.control.Switches;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.Orders;
import org.mdp.solver.internal.process.ProcessSize;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.process.StationSpace;
import org.mdp.solver.internal.run.TooLargeException;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.task.Footprint;
import org.mdp.solver.result.Failure;

/** Every state that a decision can see, with all that a fully informed supervisor can do there. */
public final class DecisionListing implements Listing {
  /** So many choices make about five gigabytes of DRN. */
  private static final long MOST_CHOICES = 25_000_000;

  private final ShopProcess process;
  private final Switches switches;
  private final StateCursor cursor;
  private final Events events;
  private final List<String> names;
  private final long choices;

  /** Throws an {@link ExportException} for a shop that is too large. */
  public DecisionListing(Shop shop) {
    ProcessSize size = ProcessSize.of(shop);
    BigInteger atLeast = size.states().multiply(size.switchings().subtract(BigInteger.ONE));
    if (atLeast.compareTo(BigInteger.valueOf(MOST_CHOICES)) > 0) {
      throw tooLarge(size.states());
    }
    try {
      new Footprint(shop).require(Task.full("export"), Runtime.getRuntime().maxMemory());
    } catch (TooLargeException e) {
      throw new ExportException(Failure.Kind.TOO_LARGE, String.valueOf(e.getMessage()));
    }
    try {
      process = new ShopProcess(shop);
    } catch (InvalidInputException e) {
      throw new ExportException(Failure.Kind.INVALID, String.valueOf(e.getMessage()));
    }
    switches = new Switches(process.layouts);
    cursor = process.cursor();
    events = new Events(new Partition(process, null));
    names = Spelling.serverNames(shop);
    Map<Shape, Long> ofShape = new HashMap<>();
    long count = 0;
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      count += ofShape.computeIfAbsent(process.shape(backlog), this::countChoices);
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
    int backlog = process.backlogOfState(number);
    return cursor.at(
        backlog, process.shape(backlog).stateLayout[number - process.stateStart[backlog]]);
  }

  @Override
  public List<Choice> choicesOf(int number) {
    int backlog = process.backlogOfState(number);
    int state = number - process.stateStart[backlog];
    Shape shape = process.shape(backlog);
    events.at(backlog);
    List<Choice> list = new ArrayList<>();
    for (int position = 0, count = switches.list(shape, state); position < count; position++) {
      int setting = shape.choices.setting[switches.choice(position)];
      if (setting >= 0) {
        SortedMap<Integer, Double> rates = new TreeMap<>();
        for (int event = events.first(setting); event < events.end(setting); event++) {
          rates.merge(events.stateNumber(event), events.rate(event), Double::sum);
        }
        double cost =
            events.costRate(setting) + switches.activationCost(position) * events.exitRate(setting);
        list.add(new Choice(name(shape, state, switches.choice(position)), cost, rates));
      }
    }
    return list;
  }

  private long countChoices(Shape shape) {
    long allowed = 0;
    for (int state = 0; state < shape.states() && allowed <= MOST_CHOICES; state++) {
      for (int position = switches.list(shape, state) - 1; position >= 0; position--) {
        allowed += shape.choices.setting[switches.choice(position)] >= 0 ? 1 : 0;
      }
    }
    return allowed;
  }

  /**
   * Names a choice. In "slow+crew*3-1@2", slow and three of crew are on, and one of crew stops in
   * phase 2. Where the order of the classes matters, their positions follow, as in "/2>1".
   */
  private String name(Shape shape, int state, int choice) {
    Layouts layouts = process.layouts;
    int before = shape.stateLayout[state];
    int after = shape.choices.layout(choice);
    StringJoiner name = new StringJoiner("+").setEmptyValue("all-off");
    for (int server = 0; server < layouts.servers; server++) {
      StationSpace space = layouts.space(server);
      int on = layouts.on(after, server);
      if (on > 0) {
        StringBuilder part = new StringBuilder(names.get(server));
        part.append(space.station.server().group() ? "*" + on : "");
        for (Decision.Stop stop :
            ChoiceControl.stops(
                space,
                layouts.configuration(before, server),
                layouts.configuration(after, server))) {
          part.append(name(stop, space.station.needsSetup()));
        }
        name.add(part);
      }
    }
    return name
        + (shape.choices.orderMatters(after)
            ? Orders.list(shape.choices.order(choice), layouts.classes).stream()
                .map(each -> Integer.toString(each + 1))
                .collect(Collectors.joining(">", "/", ""))
            : "");
  }

  /** Without a set-up, the count already says how many idle members go. */
  private String name(Decision.Stop stop, boolean needsSetup) {
    String members = "-" + stop.members() + "@";
    return switch (stop.status()) {
      case BUSY ->
          members
              + (process.layouts.classes > 1 ? (stop.machineClass() + 1) + "." : "")
              + stop.phase();
      case STARTING -> members + "setup" + stop.phase();
      default -> needsSetup ? members + "idle" : "";
    };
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
