package org.mdp.dsl.ui.internal.run;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What can be done with a model. */
enum Kind {
  SOLVE("Solving", "Solution of"),
  WHAT_IF("Solving", "Solution of"),
  SIMULATE("Simulating", "Simulation of"),
  GENERATE("Generating from", "Files from");

  final String activity;
  final String outcome;

  Kind(String activity, String outcome) {
    this.activity = activity;
    this.outcome = outcome;
  }

  /** Finds the kind of one of Eclipse's commands or of the server's, since both end in its id. */
  static Optional<Kind> of(String command) {
    return Stream.of(values()).filter(kind -> command.endsWith("." + kind.id())).findAny();
  }

  String id() {
    return this == WHAT_IF ? "whatIf" : name().toLowerCase(Locale.ROOT);
  }

  String command() {
    return "mdpm." + id();
  }
}
