package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ListLiteral;

/** Digits, a comma and digits, with no space between them: in many countries, one number. */
public record DecimalComma(Span before, String whole, String fraction) {
  static boolean joins(Token before, Token comma, Token after) {
    return comma.is(",")
        && before.end() == comma.offset()
        && comma.end() == after.offset()
        && canJoin(before.text(), after.text());
  }

  private static boolean canJoin(String whole, String fraction) {
    return whole.matches("[\\d.]+") && fraction.matches("\\d[\\d.]*([eE].*)?");
  }

  /** Returns the comma between two neighbours in a list or a call, if it could be a decimal one. */
  public static Optional<DecimalComma> between(EObject first, EObject second) {
    Span left = Spans.of(first);
    if (Spans.of(second).offset() != left.end() + 1) {
      return Optional.empty();
    }
    INode root = NodeModelUtils.getNode(first).getRootNode();
    ILeafNode whole = NodeModelUtils.findLeafNodeAtOffset(root, left.end() - 1);
    ILeafNode fraction = NodeModelUtils.findLeafNodeAtOffset(root, left.end() + 1);
    return canJoin(whole.getText(), fraction.getText())
        ? Optional.of(new DecimalComma(Spans.of(whole), whole.getText(), fraction.getText()))
        : Optional.empty();
  }

  /**
   * Returns the commas between numbers that look decimal, though they can be read as separators: a
   * tight one where others have a space, as in [0,5, 0,25], or one before a leading zero.
   */
  public static List<DecimalComma> suspectsIn(List<? extends EObject> items) {
    List<Integer> tight = new ArrayList<>();
    List<String> spaced = new ArrayList<>();
    for (int i = 1; i < items.size(); i++) {
      Span gap = Spans.of(items.get(i - 1)).after().to(Spans.of(items.get(i)).before());
      if (gap.length() == 1) {
        tight.add(i);
      } else {
        spaced.add(Spans.text(items.get(i), gap));
      }
    }
    boolean mixed = spaced.stream().anyMatch(gap -> !gap.contains("\n") && !gap.contains("\r"));
    return tight.stream()
        .filter(i -> mixed || Spans.text(items.get(i)).matches("0\\d+"))
        .limit(ModelLimits.DIAGNOSTICS)
        .flatMap(i -> between(items.get(i - 1), items.get(i)).stream())
        .filter(comma -> !comma.whole.contains(".") && !comma.fraction.contains("."))
        .toList();
  }

  /** Returns the comma of a list such as [0,5], which may be meant to hold one probability. */
  public static Optional<DecimalComma> alone(ListLiteral list) {
    List<Expr> items = list.getItems();
    return items.size() == 2 && Spans.text(items.get(0)).equals("0")
        ? between(items.get(0), items.get(1))
        : Optional.empty();
  }

  public Span span() {
    return new Span(before.offset(), whole.length() + 1 + fraction.length());
  }

  public Problem error() {
    String decimal = whole.replace(".", "") + "." + fraction;
    String thousands = whole + fraction;
    Fix asDecimal = Fix.replace(span(), decimal);
    Fix asThousands = Fix.replace(span(), thousands);
    if (fraction.contains(".")) {
      return problem("a number has no commas in it; write " + thousands, asThousands);
    } else if (fraction.length() == 3 && whole.matches("[1-9]\\d{0,2}")) {
      return problem(
          "a number has no commas in it; write " + decimal + " or " + thousands + ", as you mean",
          asDecimal,
          asThousands);
    }
    return problem("decimals take a point, not a comma; write " + decimal, asDecimal);
  }

  public Problem warning() {
    String decimal = whole + "." + fraction;
    return Problem.of(
        Code.POSSIBLE_DECIMAL_COMMA,
        span(),
        (whole + "," + fraction + " is read as two numbers; write " + decimal + " if it is one,")
            + " or put a space after the comma",
        Fix.replace(span(), decimal),
        Fix.replace(span(), whole + ", " + fraction));
  }

  private Problem problem(String message, Fix... fixes) {
    return Problem.of(Code.DECIMAL_COMMA, span(), message, fixes);
  }
}
