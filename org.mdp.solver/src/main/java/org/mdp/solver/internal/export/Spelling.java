package org.mdp.solver.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Machinery;
import org.mdp.solver.internal.description.Station;

/** Names and numbers as every export writes them. */
public final class Spelling {
  private Spelling() {}

  /** The servers' names in the ASCII that other tools take, still all different. */
  public static List<String> serverNames(Shop shop) {
    List<String> names = new ArrayList<>();
    for (Server server : shop.servers()) {
      String plain = identifier(server.name());
      String name = plain;
      for (int copy = 2; names.contains(name); copy++) {
        name = plain + copy;
      }
      names.add(name);
    }
    return names;
  }

  public static String identifier(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\W+", "_");
    return plain.matches("[A-Za-z].*") ? plain : "s" + plain;
  }

  /** Spells a number with enough digits to read back as the same double. */
  public static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /**
   * A round number of steps per unit of time, above every exit rate so that nothing is periodic.
   */
  public static double uniformRate(Shop shop) {
    double fastest = new Machinery(shop).largestFailureRate();
    for (Station station : Station.of(shop)) {
      fastest += station.members() * station.largestExitRate();
    }
    return BigDecimal.valueOf(1.01 * fastest)
        .round(new MathContext(2, RoundingMode.UP))
        .doubleValue();
  }
}
