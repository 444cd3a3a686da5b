package org.mdp.dsl.internal.values;

import java.util.List;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.Quantity;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.TextLiteral;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.log.LogOption;
import org.mdp.solver.log.LogOptions;

/** Turns the arguments of {@code fit(data = ...)} into the options for reading its log. */
final class LogArguments {
  private LogArguments() {}

  static LogOptions of(Call call, Values values) {
    LogOptions options = LogOptions.none().convertingTo(values.unit());
    for (DistributionArgument argument : Distribution.FIT.arguments()) {
      LogOption option = argument.logOption();
      Expr given = argument.valueIn(call);
      if (option == null || given == null) {
        continue;
      }
      for (Expr value : given instanceof ListLiteral list ? list.getItems() : List.of(given)) {
        try {
          options = options.with(option, text(value, values));
        } catch (InvalidInputException e) {
          throw NoValueException.at(value, Code.BAD_DATA, String.valueOf(e.getMessage()));
        }
      }
    }
    try {
      options.check();
    } catch (InvalidInputException e) {
      Code code = options.has(LogOption.START) ? Code.CONFLICTING_ARGUMENTS : Code.MISSING_ARGUMENT;
      throw NoValueException.at(call, code, String.valueOf(e.getMessage()));
    }
    return options;
  }

  /** A number is the position of a column or a sheet, or a name such as 2024. */
  private static String text(Expr value, Values values) {
    return value instanceof TextLiteral text
        ? text.getValue()
        : Integer.toString((int) values.quantity(value, Quantity.COLUMN));
  }
}
