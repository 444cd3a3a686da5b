package org.mdp.dsl.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.RequireDeclaration;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.solver.input.Requirement;

/** The keys by which {@code require} names the figures of a result. */
public final class MeasureKeys {
  private static final Set<String> SHARES =
      Set.of(
          "reliability",
          "availability",
          "downShare",
          "fillRate",
          "waitProbability",
          "fullLineProbability",
          "utilisation",
          "onShare");

  private MeasureKeys() {}

  /** Returns all the keys that a model can name. */
  public static List<String> in(Model model) {
    List<String> keys = new ArrayList<>(Requirement.OF_HORIZON);
    keys.addAll(Requirement.OF_MACHINES);
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof ServerOrClass station && station.getName() != null) {
        (station instanceof ServerBlock ? Requirement.OF_SERVER : Requirement.OF_MACHINES)
            .forEach(key -> keys.add(station.getName() + "." + key));
      }
    }
    return keys;
  }

  /** Returns the short key, also where the whole path in the result's JSON is written. */
  public static String of(RequireDeclaration requirement) {
    String path = String.join(".", requirement.getPath());
    return in((Model) requirement.eContainer()).contains(path)
        ? path
        : path.replaceFirst(
            "^horizon\\.(?=(reliability|downtime|cost)$)|^(measures\\.)?(classes|servers)\\.|^measures\\.",
            "");
  }

  /** Tells whether its figure lies from 0 to 1. */
  public static boolean isShare(RequireDeclaration requirement) {
    return SHARES.contains(requirement.getPath().get(requirement.getPath().size() - 1));
  }
}
