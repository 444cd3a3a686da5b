package org.mdp.solver.internal.export;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mdp.solver.export.ExportException;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.Layouts;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ServerSpace;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.internal.task.TooLargeException;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;

/**
 * The chain under a task's policy. Its states are those that the policy reaches between decisions,
 * so that hidden phase changes and random stops are plain transitions.
 */
public final class PolicyListing implements Listing {
  private static final int MOST_STATES = 5_000_000;

  /** The chance of each setting that a decision leaves, by its number, and what it costs. */
  private record Outcome(Map<Integer, Double> settings, double activationCost) {}

  private final SolvedPolicy policy;
  private final ShopProcess process;
  private final Sight sight;
  private final Actions actions;
  private final StateCursor cursor;
  private final int startSetting;
  private final int[] settings;

  private PolicyListing(SolvedPolicy policy) {
    this.policy = policy;
    process = new ShopProcess(policy.shop());
    sight = new Sight(process, policy.observation());
    actions = new Actions(process);
    cursor = new StateCursor(process.layouts);
    startSetting = decide(0, 0).settings().keySet().iterator().next();
    settings = reachedSettings();
  }

  /** Runs the task. Throws an {@link ExportException} if that gives no policy. */
  public static PolicyListing of(Shop shop, Task task, SolveOptions options) {
    try {
      return new PolicyListing(Policies.solve(shop, task, options));
    } catch (TooLargeException e) {
      throw new ExportException(Failure.Kind.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      throw new ExportException(Failure.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (StoppedException e) {
      throw new ExportException(
          Failure.Kind.CANCELLED, "'" + task.name() + "' stopped before it had a policy to export");
    }
  }

  public double cost() {
    return policy.cost();
  }

  @Override
  public Shop shop() {
    return process.shop;
  }

  @Override
  public int states() {
    return settings.length;
  }

  @Override
  public long choices() {
    return settings.length;
  }

  @Override
  public int start() {
    return Arrays.binarySearch(settings, startSetting);
  }

  @Override
  public ShopState state(int number) {
    int level = Events.levelOf(process.settingStart, settings[number]);
    int local = settings[number] - process.settingStart[level];
    return cursor.at(level, process.shape(level).settingLayout[local]);
  }

  @Override
  public List<Choice> choicesOf(int number) {
    Choice step = step(settings[number]);
    SortedMap<Integer, Double> rates = new TreeMap<>();
    step.rates().forEach((to, rate) -> rates.put(Arrays.binarySearch(settings, to), rate));
    return List.of(new Choice(step.name(), step.cost(), rates));
  }

  private int[] reachedSettings() {
    BitSet reached = new BitSet();
    reached.set(startSetting);
    Deque<Integer> open = new ArrayDeque<>(List.of(startSetting));
    for (int count = 1; !open.isEmpty(); count++) {
      if (count > MOST_STATES) {
        throw new ExportException(
            Failure.Kind.TOO_LARGE,
            String.format(
                Locale.ROOT,
                "this policy reaches more than the %,d states that an exported chain may have",
                MOST_STATES));
      }
      for (int next : step(open.remove()).rates().keySet()) {
        if (!reached.get(next)) {
          reached.set(next);
          open.add(next);
        }
      }
    }
    return reached.stream().toArray();
  }

  /** With rates by the process's own numbers of settings. */
  private Choice step(int setting) {
    int level = Events.levelOf(process.settingStart, setting);
    int local = setting - process.settingStart[level];
    double cost = Events.runningCost(process, level, local);
    SortedMap<Integer, Double> rates = new TreeMap<>();
    for (Events.Event event : Events.of(process, level, local)) {
      Outcome outcome =
          event.level() != level
                  || sight.decides(setting, process.stateStart[level] + event.state())
              ? decide(event.level(), event.state())
              : certain(level, process.shape(level).unchanged(event.state()), 0);
      cost += event.rate() * outcome.activationCost();
      outcome.settings().forEach((to, share) -> rates.merge(to, share * event.rate(), Double::sum));
    }
    return new Choice("0", cost, rates);
  }

  private Outcome decide(int level, int state) {
    LevelShape shape = process.shape(level);
    int before = shape.stateLayout[state];
    Decision decision = policy.decide(cursor.at(level, before));
    if (!stopsAtRandom(cursor, decision)) {
      int after = switched(before, decision);
      return certain(level, shape.dispatched[after], process.layouts.activationCost(before, after));
    }
    Actions.Outcomes outcomes = actions.outcomes(shape, actions.of(decision.on()::get));
    Map<Integer, Double> chances = new TreeMap<>();
    for (int i = outcomes.start[state]; i < outcomes.start[state + 1]; i++) {
      int setting = process.settingStart[level] + outcomes.setting[i];
      chances.merge(setting, outcomes.probability[i], Double::sum);
    }
    return new Outcome(chances, outcomes.activationCost[state]);
  }

  private static boolean stopsAtRandom(ShopState state, Decision decision) {
    for (int server = 0; server < decision.on().size(); server++) {
      int on = decision.on().get(server);
      if (on > 0 && on < state.busy(server) && decision.stopped().get(server).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private Outcome certain(int level, int setting, double activationCost) {
    return new Outcome(Map.of(process.settingStart[level] + setting, 1.0), activationCost);
  }

  /** The layout before dispatch, for a decision that leaves nothing to chance. */
  private int switched(int before, Decision decision) {
    Layouts layouts = process.layouts;
    int after = 0;
    for (int server = 0; server < layouts.servers; server++) {
      ServerSpace space = layouts.space(server);
      int number = layouts.digit(before, server);
      List<Integer> stopped = decision.droppedByPhase(server, space.phases);
      for (int phase = 1; phase <= stopped.size(); phase++) {
        for (int member = 0; member < stopped.get(phase - 1); member++) {
          int entry = space.entryStart[number];
          while (space.phase[entry] != phase) {
            entry++;
          }
          number = space.stopped[entry];
        }
      }
      int off = space.server.count() - decision.on().get(server);
      while (space.off[number] > off) {
        number = space.activated[number];
      }
      while (space.off[number] < off) {
        number =
            space.idle[number] > 0
                ? space.idleStopped[number]
                : space.stopped[space.entryStart[number]];
      }
      after += number * layouts.stride(server);
    }
    return after;
  }
}
