package org.mdp.dsl.ui.internal.server;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Tells a server that died from one that dies whenever it is started. */
final class Crashes {
  private static final int TOLERATED = 3;
  private static final Duration MEMORY = Duration.ofMinutes(3);

  private final List<Instant> recent = new ArrayList<>();

  boolean areTooManyWith(Instant latest) {
    recent.removeIf(crash -> crash.isBefore(latest.minus(MEMORY)));
    recent.add(latest);
    return recent.size() > TOLERATED;
  }
}
