package org.mdp.solver.internal.text;

import java.util.ArrayList;
import java.util.List;

/** What the user should know of how a file was read and used, in whole sentences. */
public final class Notes {
  private final List<String> all = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public void add(String note) {
    all.add(note);
  }

  /** Adds a note that puts the result in doubt. */
  public void warn(String warning) {
    all.add(warning);
    warnings.add(warning);
  }

  /** All notes, including the warnings. */
  public List<String> all() {
    return List.copyOf(all);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
