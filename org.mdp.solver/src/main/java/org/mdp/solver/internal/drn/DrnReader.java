package org.mdp.solver.internal.drn;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.internal.explicit.ExplicitProcess;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.result.Warning;

/**
 * Reads a DRN file as it streams by. A step costs its state's reward plus its action's.
 *
 * <p>A malformed or oversized file gives an {@link org.mdp.solver.text.InvalidFileException}, and a
 * well-formed one that cannot be solved an {@link InvalidInputException}.
 */
public final class DrnReader {
  /** Storm may write as few as six digits. */
  private static final double ROUNDED_SUM = 1e-5;

  private static final double EXACT_SUM = 1e-9;
  private static final long MOST_OF_ANYTHING = 500_000_000;
  private static final int LINES_BETWEEN_CHECKS = 4096;

  private final Lines lines;
  private final Header header;
  private final long memoryLimit;
  private final ExplicitProcess process = new ExplicitProcess();
  private final Map<String, String> actionNames = new HashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private double[] rewards = new double[1];
  private long bytesOfNames;
  private boolean hasRewards;
  private int firstRoundedLine;

  // The state and the action that are being read. A line of 0 means that there is none.
  private int stateLine;
  private double stateCost;
  private int actionsOfState;
  private int actionLine;
  private double total;

  public DrnReader(String file, Reader text, long memoryLimit, Workers workers) throws IOException {
    this.memoryLimit = memoryLimit;
    lines = new Lines(file, text);
    header = new Header(lines);
    requireRoom(header.states, Math.max(header.states, header.choices), 0);
    for (long count = 1; lines.next(); count++) {
      readLine();
      if (count % LINES_BETWEEN_CHECKS == 0) {
        workers.checkpoint();
        requireRoom(header.states, process.choices(), process.moves());
      }
    }
    finish();
  }

  public ExplicitProcess process() {
    return process;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  private void readLine() {
    if (Character.isDigit(lines.peek())) {
      readMove();
    } else {
      String word = lines.word("[");
      switch (word) {
        case "state" -> readState();
        case "action" -> readAction();
        default -> throw lines.unexpected("'state', 'action' or 'TARGET : PROBABILITY'", word);
      }
    }
    lines.expectEnd();
  }

  private void readState() {
    finishState();
    long number = stateNumber();
    if (number != process.states()) {
      throw lines.unexpected("state " + process.states() + " next", Long.toString(number));
    }
    stateCost = readRewards();
    boolean start = false;
    while (!lines.atEnd()) {
      String label = lines.word("");
      if (label.startsWith("[")) {
        throw lines.fault("a state's rewards must come before its labels");
      }
      start |= label.equals("init");
    }
    process.addState(start);
    stateLine = lines.line();
    actionsOfState = 0;
  }

  private void readAction() {
    finishAction();
    if (stateLine == 0) {
      throw lines.fault("an action must follow a line such as 'state 0'");
    }
    if (header.isChain && actionsOfState > 0) {
      throw lines.fault("a state of a DTMC has one action; for more, write '@type: MDP'");
    }
    String name = lines.peek() == '[' ? "" : lines.word("[");
    if (name.isEmpty() || name.equals("__NOLABEL__")) {
      name = Integer.toString(actionsOfState);
    }
    if (actionNames.putIfAbsent(name, name) == null) {
      bytesOfNames += 100 + 2L * name.length();
      requireRoom(header.states, process.choices(), process.moves());
    }
    process.addChoice(actionNames.getOrDefault(name, name), stateCost + readRewards());
    actionLine = lines.line();
    actionsOfState++;
    total = 0;
  }

  private void readMove() {
    long target = stateNumber();
    if (actionLine == 0) {
      throw lines.fault("a transition must follow a line such as 'action 0'");
    }
    lines.expect(':');
    double probability = readNumber("");
    if (probability < 0 || probability > 1 + ROUNDED_SUM) {
      throw lines.fault("a probability must be from 0 to 1, not " + probability);
    }
    total += probability;
    process.addMove((int) target, probability);
  }

  private long stateNumber() {
    long number = lines.count("a state's number");
    if (number >= header.states) {
      throw lines.fault(
          "there is no state " + number + ": by '@nr_states' the last is " + (header.states - 1));
    }
    return number;
  }

  private double readRewards() {
    if (!lines.skip('[')) {
      return 0;
    }
    int count = 0;
    do {
      rewards = count < rewards.length ? rewards : Arrays.copyOf(rewards, 2 * count);
      rewards[count++] = readNumber(",]");
    } while (lines.skip(','));
    lines.expect(']');
    if (!hasRewards) {
      header.settleRewardModels(count);
      hasRewards = true;
    }
    int models = header.rewardModels().size();
    if (count != models) {
      throw lines.fault(
          "expected one reward for each of '@reward_models': " + models + ", not " + count);
    }
    return rewards[header.costModel()];
  }

  private double readNumber(String stops) {
    if (lines.peek() == '[') {
      throw Header.hasIntervals();
    }
    return lines.number(stops);
  }

  private void finishAction() {
    if (actionLine == 0) {
      return;
    }
    if (Math.abs(total - 1) > ROUNDED_SUM) {
      throw lines.faultAt(
          actionLine, "the probabilities of this action sum to " + (float) total + ", not to 1");
    }
    if (Math.abs(total - 1) > EXACT_SUM && firstRoundedLine == 0) {
      firstRoundedLine = actionLine;
    }
    process.divideMoves(total);
    actionLine = 0;
  }

  private void finishState() {
    finishAction();
    if (stateLine != 0 && actionsOfState == 0) {
      throw lines.faultAt(stateLine, "this state has no action; give it one that stays in it");
    }
  }

  private void finish() {
    finishState();
    requireCount("states", process.states(), header.states);
    requireCount("choices", process.choices(), header.choices);
    if (!hasRewards) {
      throw new InvalidInputException(
          "this process has no rewards, so there is no cost to minimise; export it with a reward"
              + " model");
    }
    if (header.rewardModels().size() > 1) {
      String name = header.rewardModels().get(header.costModel());
      warnings.add(
          new Warning(
              "rewardModel",
              "Of several reward models, "
                  + (name.isEmpty() ? "the first, which has no name," : Lines.quote(name))
                  + " is minimised. For another, name that one 'cost'."));
    }
    if (firstRoundedLine != 0) {
      warnings.add(
          new Warning(
              "roundedProbabilities",
              "Rounded probabilities, first at line "
                  + firstRoundedLine
                  + ", were scaled to sum to 1. The bounds are for the scaled process."));
    }
  }

  private void requireCount(String what, long found, long declared) {
    if (declared != Header.UNKNOWN && found != declared) {
      throw lines.faultAt(
          lines.line(),
          "the file ends after " + found + " " + what + ", but '@nr_" + what + "' is " + declared);
    }
  }

  private void requireRoom(long states, long choices, long moves) {
    if (Math.max(choices, moves) > MOST_OF_ANYTHING) {
      throw lines.tooLarge("a process may have 500 million states, choices and transitions each");
    }
    long bytes = ExplicitProcess.heapBytes(states, choices, moves) + bytesOfNames;
    if (bytes > memoryLimit) {
      throw lines.tooLarge(
          String.format(
              Locale.ROOT,
              "this process of %,d states needs more than %,d MB of heap, and %,d MB are at hand;"
                  + " give Java more with -Xmx",
              states,
              bytes >> 20,
              memoryLimit >> 20));
    }
  }
}
