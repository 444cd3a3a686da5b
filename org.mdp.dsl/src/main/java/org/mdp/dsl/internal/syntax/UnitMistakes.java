package org.mdp.dsl.internal.syntax;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.solver.input.TimeUnit;

/** Syntax errors that come from writing a unit or a currency as prose does. */
final class UnitMistakes {
  private static final Map<String, String> SHORT_UNITS =
      Map.of(
          "s", "seconds", "sec", "seconds", "min", "minutes", "h", "hours", "hrs", "hours", "d",
          "days");
  private static final Pattern CURRENCY = Pattern.compile("(?!AND|NOT|FOR)[A-Z]{3}");

  private UnitMistakes() {}

  static Optional<Problem> find(DeclarationText declaration, int fault) {
    List<Token> tokens = declaration.tokens();
    if (fault == 2 && tokens.size() == 3 && tokens.get(0).is("money") && tokens.get(1).is("in")) {
      Token label = tokens.get(2);
      String quoted = "\"" + label.text().replaceAll("[\"'\\s]", "") + "\"";
      return syntax(
          label,
          "the money's name is a text in quotes; write " + quote(quoted),
          Fix.replace(label.span(), quoted));
    }
    // In a block the word passes for the next entry, so the fault may come later.
    for (int i = 1; i <= fault; i++) {
      Token number = tokens.get(i - 1);
      Token word = tokens.get(i);
      if (number.kind() != Token.Kind.NUMBER || word.offset() != number.end() + 1) {
        continue;
      }
      Span both = number.span().to(word.span());
      String unit = SHORT_UNITS.getOrDefault(word.text(), word.text());
      if (TimeUnit.named(unit).isPresent()) {
        String product = number.text() + " * " + unit;
        return syntax(
            word,
            "a unit is a number to multiply by; write " + quote(product),
            Fix.replace(both, product));
      } else if (word.is("per")) {
        return syntax(word, "write '/' here, not 'per'", Fix.replace(word.span(), "/"));
      } else if (CURRENCY.matcher(word.text()).matches()) {
        return syntax(
            word,
            "a cost is a plain number; name the currency once, with "
                + quote("money in \"" + word.text() + "\""),
            Fix.replace(both, number.text()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Problem> syntax(Token token, String message, Fix fix) {
    return Optional.of(Problem.of(Code.SYNTAX, token.span(), message, fix));
  }
}
