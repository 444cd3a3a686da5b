package org.mdp.solver.internal.drn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mdp.solver.input.InvalidInputException;

/** The sections of a DRN file before {@code @model}. */
final class Header {
  static final long UNKNOWN = -1;

  private static final List<String> OTHER_TYPES = List.of("CTMC", "MA", "MARKOV", "POMDP", "SMG");

  private final Lines lines;
  private boolean typed;

  /** Storm writes no name for a reward model that has none. */
  final List<String> rewardModels = new ArrayList<>();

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

  private void readLineOf(String section) {
    switch (section) {
      case "@type" -> readType();
      case "@value_type" -> {
        String type = lines.word("").toLowerCase(Locale.ROOT);
        if (type.contains("interval") || type.contains("parametric")) {
          throw notPlain();
        }
      }
      case "@parameters", "@placeholders" -> {
        if (!lines.atEnd()) {
          throw notPlain();
        }
      }
      case "@reward_models" -> {
        if (!rewardModels.isEmpty()) {
          lines.expectEnd();
        }
        while (!lines.atEnd()) {
          rewardModels.add(lines.word(""));
        }
      }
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
    if (OTHER_TYPES.contains(type)) {
      throw new InvalidInputException(
          "only the types MDP and DTMC are solved, not "
              + (type.equals("MARKOV") ? "Markov automata" : type)
              + "; a process in continuous time must be uniformised first");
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

  private static InvalidInputException notPlain() {
    return new InvalidInputException(
        "this process has parameters or intervals; only plain numbers are solved, so export it"
            + " with a value for each");
  }
}
