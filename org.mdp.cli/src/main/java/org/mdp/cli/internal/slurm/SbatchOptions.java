package org.mdp.cli.internal.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdp.cli.internal.io.Refusal;

/** What the user adds to the command line of sbatch. No shell ever sees it. */
public record SbatchOptions(List<String> words) {
  private static final Pattern PIECE = Pattern.compile("\\s+|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)");

  /** These options would take the job out of our hands, or start a task more than once. */
  private static final Pattern RESERVED =
      Pattern.compile("(--(array|wait|wrap|chdir|clusters?|test-only|requeue))(=.*)?|(-[aWDM]).*");

  /** Splits each text at spaces that are not in quotes. */
  public static SbatchOptions parse(List<String> texts) {
    List<String> words = new ArrayList<>();
    texts.forEach(text -> split(text, words));
    for (String word : words) {
      Matcher reserved = RESERVED.matcher(word);
      if (reserved.matches()) {
        String option = reserved.group(reserved.group(1) == null ? 4 : 1);
        throw Refusal.usage(
            "--sbatch cannot take " + option + ": mdpm starts and follows the tasks itself");
      }
    }
    if (!words.isEmpty() && !words.get(0).startsWith("-")) {
      throw Refusal.usage(
          "--sbatch takes options such as \"--partition=long\", not '" + words.get(0) + "'");
    }
    return new SbatchOptions(List.copyOf(words));
  }

  private static void split(String text, List<String> words) {
    Matcher piece = PIECE.matcher(text);
    boolean inWord = false;
    for (int at = 0; at < text.length(); at = piece.end()) {
      if (!piece.region(at, text.length()).lookingAt()) {
        throw Refusal.usage("--sbatch has a quote that is not closed");
      }
      String part = piece.group(piece.group(1) != null ? 1 : piece.group(2) != null ? 2 : 3);
      if (part != null) {
        words.add((inWord ? words.remove(words.size() - 1) : "") + part);
      }
      inWord = part != null;
    }
  }

  /** Sbatch refuses two ways of asking for memory at once. */
  boolean setsMemory() {
    return words.stream().anyMatch(word -> word.matches("--mem(-per-.pu)?(=.*)?"));
  }

  Optional<String> partition() {
    Optional<String> last = Optional.empty();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.matches("-p|--partition") && i + 1 < words.size()) {
        last = Optional.of(words.get(++i));
      } else if (word.matches("(-p|--partition=).+")) {
        last = Optional.of(word.replaceFirst("-p|--partition=", ""));
      }
    }
    return last;
  }
}
