package org.mdp.dsl.internal.vocabulary;

import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.model.DownDeclaration;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.Expression;

/** How much of the shop's state an expression may read where it stands. */
public enum StateAccess {
  NONE("use numbers and params here"),
  DOWN("'down when' reads broken, working and sparesLeft, of the line or of a class"),
  FAILURE("a failure's condition reads down, broken, working and sparesLeft"),
  EXTRA("an extra cost reads down and the machines' counts; a server's costs go in its own block"),
  ALL(
      "a status is off, starting, idle or busy, and the state is read as broken, working, sparesLeft, waiting, down or SERVER.status");

  private final String advice;

  StateAccess(String advice) {
    this.advice = advice;
  }

  public static StateAccess at(EObject place) {
    EObject inner = place;
    for (EObject part = place; part != null; part = part.eContainer()) {
      if (part instanceof ObservationBlock || part instanceof PolicyBlock) {
        return ALL;
      } else if (part instanceof DownDeclaration) {
        return DOWN;
      } else if (part instanceof ValueEntry entry && EntryKind.EXTRA.is(entry)) {
        return EXTRA;
      } else if (part instanceof ValueEntry entry && EntryKind.FAILURE.is(entry)) {
        return inner.equals(entry.getValue()) ? NONE : FAILURE;
      }
      inner = part;
    }
    return NONE;
  }

  /** Tells whether a built-in word or an attribute may be read here. */
  public boolean allows(Expression value) {
    if (value instanceof Expression.ServerValue || value instanceof Expression.ServerWork) {
      return this == ALL;
    }
    Expression read = value instanceof Expression.ClassCount count ? count.value() : value;
    if (!(read instanceof Expression.ShopValue count)) {
      return true;
    }
    return switch (count) {
      case WAITING -> this == EXTRA || this == ALL;
      case DOWN -> this != NONE && this != DOWN;
      default -> this != NONE;
    };
  }

  /** Returns what can be read here. */
  public String advice() {
    return advice;
  }
}
