package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Place;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.ValueEntry;

/** Words from maintenance and statistics that the language has under another name. */
final class NearNames {
  private static final Map<String, List<String>> SYNONYMS =
      Map.ofEntries(
          Map.entry("mtbf", List.of("mean", "meanTimeToDown")),
          Map.entry("mttf", List.of("mean", "meanTimeToDown")),
          Map.entry("mttr", List.of("mean", "meanTimeToReturn")),
          Map.entry("mean", List.of("value")),
          Map.entry("average", List.of("mean")),
          Map.entry("std", List.of("sd")),
          Map.entry("stdev", List.of("sd")),
          Map.entry("stddev", List.of("sd")),
          Map.entry("uptime", List.of("availability")),
          Map.entry("servicelevel", List.of("fillRate")),
          Map.entry("callout", List.of("setup", "activation")),
          Map.entry("leadtime", List.of("setup")),
          Map.entry("warmup", List.of("setup")),
          Map.entry("s", List.of("seconds")),
          Map.entry("h", List.of("hours")),
          Map.entry("hr", List.of("hours")),
          Map.entry("hrs", List.of("hours")),
          Map.entry("mins", List.of("minutes")),
          Map.entry("d", List.of("days")));

  private NearNames() {}

  /** Returns the known word that a word is a synonym of, or else the word itself. */
  static String meant(String word, Collection<String> known) {
    return SYNONYMS.getOrDefault(word.toLowerCase(Locale.ROOT), List.of()).stream()
        .filter(known::contains)
        .findFirst()
        .orElse(word);
  }

  /** Suggests what an entry such as {@code mtbf 100} was meant to be. */
  static Optional<Problem> entry(ValueEntry entry, Place place) {
    String value = Spans.text(entry.getValue());
    boolean isTime =
        entry.getValue() instanceof Call call && Distribution.named(call.getFunction()).isPresent();
    String time = isTime ? value : "exponential(mean = " + value + ")";
    List<String> meant =
        switch (entry.getKey().toLowerCase(Locale.ROOT)) {
          case "mtbf", "mttf" -> place == Place.MACHINES ? List.of("failure " + time) : List.of();
          case "mttr" -> place == Place.SERVER ? List.of("repair " + time) : List.of();
          case "downtime" ->
              switch (place) {
                case SHOP_COSTS ->
                    List.of("lostProduction " + value, "extra " + value + " when down");
                case MACHINE_COSTS -> List.of("lostProduction " + value);
                default -> List.of();
              };
          default -> List.of();
        };
    String fault = "there is no entry " + quote(entry.getKey());
    Span written = Spans.head(entry).to(Spans.of(entry.getValue()));
    return suggest(Code.UNKNOWN_ENTRY, entry, written, fault, meant);
  }

  /** Suggests what a time such as {@code deterministic(30)} was meant to be. */
  static Optional<Problem> distribution(Call call, EntryKind entry) {
    List<String> values =
        call.getArguments().stream().map(given -> Spans.text(given.getValue())).toList();
    String function = call.getFunction().toLowerCase(Locale.ROOT);
    boolean anyShape = entry.distributions().size() > 1;
    String fault = "there is no distribution " + quote(call.getFunction());
    List<String> meant = List.of();
    if (values.size() == 1 && List.of("mtbf", "mttf", "mttr").contains(function)) {
      meant = List.of("exponential(mean = " + values.get(0) + ")");
    } else if (anyShape
        && values.size() == 1
        && List.of("deterministic", "fixed").contains(function)) {
      meant = List.of("constant(" + values.get(0) + ")");
    } else if (anyShape && values.size() == 2 && List.of("normal", "gaussian").contains(function)) {
      int mean = "mean".equals(call.getArguments().get(1).getName()) ? 1 : 0;
      String moments = "(mean = " + values.get(mean) + ", sd = " + values.get(1 - mean) + ")";
      fault += ", as a normal time could be negative";
      meant = List.of("gamma" + moments, "lognormal" + moments);
    }
    return suggest(Code.UNKNOWN_DISTRIBUTION, call, Spans.of(call), fault, meant);
  }

  /** Converts the arguments that textbooks give gamma and lognormal into a mean and an sd. */
  static Optional<Problem> textbookArguments(Call call) {
    Map<String, String> given = new HashMap<>();
    for (Argument argument : call.getArguments()) {
      String text = Spans.text(argument.getValue());
      boolean plain =
          argument.getValue() instanceof NumberLiteral || argument.getValue() instanceof ParamRef;
      given.put(
          Objects.requireNonNullElse(argument.getName(), ""), plain ? text : "(" + text + ")");
    }
    String function = call.getFunction();
    List<String> meant = List.of();
    if (function.equals("gamma") && given.keySet().equals(Set.of("shape", "scale"))) {
      meant =
          List.of(
              "gamma(mean = %1$s * %2$s, sd = sqrt(%1$s) * %2$s)"
                  .formatted(given.get("shape"), given.get("scale")));
    } else if (function.equals("lognormal") && given.keySet().equals(Set.of("mu", "sigma"))) {
      String mean = "exp(%s + %s ^ 2 / 2)".formatted(given.get("mu"), given.get("sigma"));
      meant =
          List.of(
              "lognormal(mean = %1$s, sd = %1$s * sqrt(exp(%2$s ^ 2) - 1))"
                  .formatted(mean, given.get("sigma")));
    }
    return suggest(
        Code.UNKNOWN_ARGUMENT,
        call,
        Spans.of(call),
        function + " takes the mean and sd of the time itself",
        meant);
  }

  private static Optional<Problem> suggest(
      Code code, EObject at, Span written, String fault, List<String> meant) {
    String message =
        fault + "; write " + Wording.oneOf(meant.stream().map(Wording::quote).toList());
    List<Fix> fixes = meant.stream().map(text -> Fix.replace(written, text)).toList();
    return meant.isEmpty()
        ? Optional.empty()
        : Optional.of(new Problem(code, Spans.head(at), message, fixes));
  }
}
