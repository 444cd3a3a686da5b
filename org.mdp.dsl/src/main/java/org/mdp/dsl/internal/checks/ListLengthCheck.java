package org.mdp.dsl.internal.checks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.DecimalComma;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.solver.input.Limits;

/** A distribution's second list has the length that its rates call for. */
final class ListLengthCheck {
  private final Problems problems;

  ListLengthCheck(Problems problems) {
    this.problems = problems;
  }

  void run(Call call, Distribution distribution) {
    boolean coxian = distribution == Distribution.COXIAN;
    DistributionArgument second =
        coxian ? DistributionArgument.CONTINUE : DistributionArgument.WEIGHTS;
    if (!(DistributionArgument.RATES.valueIn(call) instanceof ListLiteral rates)
        || !(second.valueIn(call) instanceof ListLiteral list)) {
      return;
    }
    int phases = rates.getItems().size();
    if (phases == 0 || phases > Limits.PHASES) {
      problems.add(
          phases == 0 ? Code.LIST_LENGTH : Code.LIMIT_EXCEEDED,
          Spans.of(rates),
          "'rates' needs from 1 to " + Limits.PHASES + " entries, not " + phases);
      return;
    }
    int needed = coxian ? phases - 1 : phases;
    int excess = list.getItems().size() - needed;
    if (excess != 0 && !decimalCommasExplain(rates, list, excess)) {
      problems.add(
          Code.LIST_LENGTH,
          Spans.of(list),
          ("'" + second.word() + "' needs " + Wording.entries(needed))
              + (coxian ? ", one fewer than 'rates'" : ", one for each of 'rates'")
              + (", but has " + list.getItems().size()),
          resized(list, needed, coxian ? "1" : "0"));
    }
  }

  /** Tells whether the lengths would agree if the tight commas were decimal ones. */
  private boolean decimalCommasExplain(ListLiteral rates, ListLiteral list, int excess) {
    List<DecimalComma> inRates = DecimalComma.suspectsIn(rates.getItems());
    List<DecimalComma> inList =
        DecimalComma.alone(list)
            .map(List::of)
            .orElseGet(() -> DecimalComma.suspectsIn(list.getItems()));
    if (inList.size() - inRates.size() != excess) {
      return false;
    }
    Stream.concat(inRates.stream(), inList.stream()).forEach(comma -> problems.add(comma.error()));
    return true;
  }

  private static Fix resized(ListLiteral list, int length, String filler) {
    String items =
        Stream.concat(list.getItems().stream().map(Spans::text), Stream.generate(() -> filler))
            .limit(length)
            .collect(Collectors.joining(", ", "[", "]"));
    String verb = length < list.getItems().size() ? "Shorten" : "Lengthen";
    return new Fix(verb + " the list to " + Wording.entries(length), Spans.of(list), items);
  }
}
