package org.mdp.cli.internal.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.options.SolveOptions;

/** The options that can change a result, as words of the form NAME=VALUE. */
public final class OptionWords {
  private OptionWords() {}

  public static List<String> of(SolveOptions options) {
    List<String> words = new ArrayList<>();
    words.add("tolerance=" + options.tolerance());
    words.add("policy=" + options.policyRows());
    if (options.timeLimit() != null) {
      words.add("time=" + options.timeLimit());
    }
    if (options.iterationLimit() != null) {
      words.add("iterations=" + options.iterationLimit());
    }
    if (options.simulationSeed() != null) {
      words.add("seed=" + options.simulationSeed());
    }
    return words;
  }

  public static SolveOptions read(List<String> words) {
    SolveOptions options = SolveOptions.defaults();
    for (String word : words) {
      String value = word.substring(word.indexOf('=') + 1);
      options =
          switch (word.substring(0, word.indexOf('='))) {
            case "tolerance" -> options.withTolerance(Double.parseDouble(value));
            case "policy" -> options.withPolicyRows(Boolean.parseBoolean(value));
            case "time" -> options.withTimeLimit(Duration.parse(value));
            case "iterations" -> options.withIterationLimit(Long.parseLong(value));
            case "seed" -> options.withSimulation(Long.parseLong(value));
            default -> throw new IllegalArgumentException("unknown option " + word);
          };
    }
    return options;
  }
}
