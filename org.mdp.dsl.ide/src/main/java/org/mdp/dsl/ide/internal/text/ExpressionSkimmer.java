package org.mdp.dsl.ide.internal.text;

import java.util.List;
import java.util.Optional;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** Reads over an expression. Precedence does not matter to the roles of its words. */
final class ExpressionSkimmer {
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "^", "==", "!=", "<", "<=", ">", ">=", "and", "or");

  private final TokenCursor cursor;
  private final boolean readsState;
  private int depth;

  ExpressionSkimmer(TokenCursor cursor, boolean readsState) {
    this.cursor = cursor;
    this.readsState = readsState;
  }

  void expression() {
    if (depth > ModelLimits.NESTING) {
      return;
    }
    depth++;
    boolean more = true;
    while (more) {
      more = cursor.accept("not") || cursor.accept("-") || (operand() && operator());
    }
    depth--;
  }

  private boolean operator() {
    if (readsState) {
      cursor.expect(new Expected.Keyword("and"));
      cursor.expect(new Expected.Keyword("or"));
    }
    return OPERATORS.stream().anyMatch(cursor::accept);
  }

  private boolean operand() {
    if (cursor.atEnd()) {
      cursor.expect(
          comparesStatus() ? new Expected.StatusValue() : new Expected.Operand(readsState));
      cursor.missing();
      return false;
    } else if (cursor.accept("(")) {
      items(")");
    } else if (cursor.accept("[")) {
      items("]");
    } else if (cursor.seesName()) {
      named();
    } else if (cursor.next().kind() == Token.Kind.NUMBER
        || cursor.next().kind() == Token.Kind.STRING) {
      cursor.skip();
    } else {
      return false;
    }
    return true;
  }

  private boolean comparesStatus() {
    return (cursor.sees(-1, "==") || cursor.sees(-1, "!="))
        && cursor.sees(-2, "status")
        && cursor.sees(-3, ".");
  }

  private void items(String closer) {
    do {
      expression();
    } while (cursor.accept(","));
    cursor.require(closer);
  }

  private void named() {
    if (cursor.sees(1, "(") && cursor.next().kind() == Token.Kind.NAME) {
      call(cursor.take(Role.FUNCTION).name());
    } else if (cursor.sees(1, ".")) {
      String server = cursor.take(Role.SERVER).name();
      cursor.skip();
      cursor.expect(new Expected.AttributeOf(server));
      if (cursor.seesName()) {
        cursor.take(Role.ATTRIBUTE);
      } else {
        cursor.missing();
      }
    } else {
      cursor.take(Glossary.BUILTINS.containsKey(cursor.next().text()) ? Role.BUILTIN : Role.PARAM);
    }
  }

  private void call(String function) {
    int scope = cursor.next().offset();
    cursor.skip();
    Optional<Distribution> distribution = Distribution.named(function);
    int position = -1;
    String argument;
    do {
      position++;
      argument = null;
      if (cursor.seesName() && cursor.sees(1, "=")) {
        argument = cursor.take(Role.ARGUMENT, false, scope).name();
        cursor.skip();
      } else if (distribution.isPresent()) {
        cursor.expect(new Expected.NewArgument(distribution.get(), scope));
        cursor.missing();
      }
      expression();
    } while (cursor.accept(","));
    if (!cursor.accept(")")) {
      noteOpen(new Expected.RestOfCall(function, scope, position, argument));
      cursor.missing();
    }
  }

  /** Inner calls are left first. */
  private void noteOpen(Expected.RestOfCall call) {
    if (cursor.atEnd()
        && cursor.expected().stream().noneMatch(Expected.RestOfCall.class::isInstance)) {
      cursor.expected().add(call);
    }
  }
}
