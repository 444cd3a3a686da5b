package org.mdp.dsl.internal.vocabulary;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Builtin;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.ParamRef;
import org.mdp.solver.input.Expression;

/** Finds a model's declarations and a block's parts by kind. */
public final class Declarations {
  private Declarations() {}

  /** Returns the well-formed declarations of a kind, in the order of the text. */
  public static <T extends Declaration> List<T> of(Model model, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (kind.isInstance(declaration) && !declaration.isMalformed()) {
        found.add(kind.cast(declaration));
      }
    }
    return found;
  }

  public static <T extends Declaration> @Nullable T first(Model model, Class<T> kind) {
    List<T> found = of(model, kind);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Tells whether a reference has found its target. */
  public static boolean isResolved(@Nullable EObject target) {
    return target != null && !target.eIsProxy();
  }

  /** Returns an object and all under it that are of a kind, in the order of the text. */
  public static <T> List<T> within(EObject root, Class<T> kind) {
    List<T> found = new ArrayList<>();
    Iterator<EObject> objects = EcoreUtil.getAllContents(List.of(root));
    while (objects.hasNext()) {
      EObject object = objects.next();
      if (kind.isInstance(object)) {
        found.add(kind.cast(object));
      }
    }
    return found;
  }

  /** Tells whether an expression depends on the shop's state, and not on params alone. */
  public static boolean readsState(Expr expression) {
    return within(expression, Expr.class).stream()
        .anyMatch(
            part -> part instanceof AttributeRef || word(part) instanceof Expression.ShopValue);
  }

  /**
   * Returns the meaning of a single word such as broken, down or idle, or null for anything else.
   */
  public static @Nullable Expression word(Expr expression) {
    if (expression instanceof Builtin builtin) {
      return Semantics.builtin(builtin.getWord());
    }
    return expression instanceof ParamRef reference
            && Predefined.STATE.contains(reference.getParam())
        ? Semantics.builtin(reference.getParam().getName())
        : null;
  }
}
