package org.mdp.solver.internal.drn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mdp.solver.input.InvalidInputException;

/** The sections of a DRN file before {@code @model}. */
final class Header {
  static final long UNKNOWN = -1;

  private static final String UNIFORMISE = "a process in continuous time must be uniformised first";

  /** The types that are not solved, each with what a user can do instead. */
  private static final Map<String, String> OTHER_TYPES =
      Map.of(
          "CTMC", UNIFORMISE,
          "MA", UNIFORMISE,
          "MARKOV", UNIFORMISE,
          "POMDP", "as an MDP without its observations, it gives a lower bound on the cost",
          "SMG", "a game has more than one player");

  private final Lines lines;
  private boolean typed;

  private List<String> rewardModels = new ArrayList<>();

  /**
   * The names of the reward models, with an empty one for each extra space. That is how a model
   * without a name shows.
   */
  private final List<String> withUnnamed = new ArrayList<>();

  boolean isChain;
  long states = UNKNOWN;
  long choices = UNKNOWN;

  /**
   * Reads up to and including {@code @model}.
   *
   * @throws InvalidInputException for a kind of model that is not solved here
   */
  Header(Lines lines) throws IOException {
    this.lines = lines;
    String section = "";
    List<String> seen = new ArrayList<>();
    while (!section.equals("@model")) {
      if (!lines.next()) {
        throw lines.faultAt(lines.line(), "the file ends before '@model'");
      }
      if (lines.peek() == '@') {
        section = lines.word(":");
        if (seen.contains(section)) {
          throw lines.fault(Lines.quote(section) + " stands twice");
        }
        seen.add(section);
        lines.skip(':');
      }
      readLineOf(section);
    }
    if (!typed || states == UNKNOWN) {
      throw lines.fault((typed ? "'@nr_states'" : "'@type: MDP'") + " must come before '@model'");
    }
  }

  /** The position of the reward model that is minimised: the one named cost, else the first. */
  int costModel() {
    return Math.max(0, rewardModels.indexOf("cost"));
  }

  /** The names of the reward models; empty for one that has none. */
  List<String> rewardModels() {
    return rewardModels;
  }

  /**
   * Takes the number of rewards in the first list of them. Only that tells whether extra spaces
   * among the names stood for reward models, and whether the last name had a space after it.
   */
  void settleRewardModels(int count) {
    if (rewardModels.isEmpty()) {
      rewardModels = Collections.nCopies(count, "");
    } else if (count > rewardModels.size() && count <= withUnnamed.size()) {
      List<String> names = withUnnamed.subList(0, count);
      rewardModels = names.containsAll(rewardModels) ? names : rewardModels;
    }
  }

  private void readRewardModels() {
    if (!rewardModels.isEmpty()) {
      lines.expectEnd();
    }
    while (!lines.atEnd()) {
      int separators = rewardModels.isEmpty() ? 0 : 1;
      withUnnamed.addAll(Collections.nCopies(Math.max(0, lines.spacesBefore() - separators), ""));
      String name = lines.word("");
      rewardModels.add(name);
      withUnnamed.add(name);
    }
    if (!rewardModels.isEmpty()) {
      withUnnamed.addAll(Collections.nCopies(lines.spacesBefore(), ""));
    }
  }

  private void readLineOf(String section) {
    switch (section) {
      case "@type" -> readType();
      case "@value_type" -> {
        String type = lines.word("").toLowerCase(Locale.ROOT);
        if (type.contains("interval")) {
          throw hasIntervals();
        } else if (type.contains("parametric")) {
          throw hasParameters();
        }
      }
      case "@parameters", "@placeholders" -> {
        if (!lines.atEnd()) {
          throw hasParameters();
        }
      }
      case "@reward_models" -> readRewardModels();
      case "@nr_states" -> states = readCount(states, "the number of states");
      case "@nr_choices" -> choices = readCount(choices, "the number of choices");
      case "@model" -> {}
      case "" -> throw lines.unexpected("'@type: MDP', as a DRN file starts", lines.word(""));
      default ->
          throw lines.unexpected(
              "@type, @value_type, @parameters, @reward_models, @nr_states, @nr_choices or @model",
              section);
    }
    lines.expectEnd();
  }

  private void readType() {
    if (typed) {
      return;
    }
    String word = lines.word("");
    String type = word.toUpperCase(Locale.ROOT);
    if (OTHER_TYPES.containsKey(type)) {
      throw new InvalidInputException(
          "only the types MDP and DTMC are solved, not "
              + (type.equals("MARKOV") ? "Markov automata" : type)
              + "; "
              + OTHER_TYPES.get(type));
    }
    isChain = type.equals("DTMC");
    if (!isChain && !type.equals("MDP")) {
      throw lines.unexpected("MDP or DTMC", word);
    }
    typed = true;
  }

  private long readCount(long known, String what) {
    if (known != UNKNOWN || lines.atEnd()) {
      return known;
    }
    long count = lines.count(what);
    if (count == 0) {
      throw lines.fault(what + " must be at least 1");
    }
    return count;
  }

  static InvalidInputException hasIntervals() {
    return new InvalidInputException(
        "this process has intervals, which are not supported; export it with one number for each probability and reward");
  }

  private static InvalidInputException hasParameters() {
    return new InvalidInputException(
        "this process has parameters, which are not supported; export it with a value for each");
  }
}
