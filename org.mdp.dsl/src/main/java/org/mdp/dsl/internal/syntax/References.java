package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.model.Named;

/** The cross-references of a model. They never leave its file, and each kind has its own names. */
public final class References {
  private References() {}

  /** A name that refers to a declaration. */
  public record Reference(EObject owner, EReference feature, Span span, String name) {
    /** Returns null where nothing of that name is declared. */
    public @Nullable Named target() {
      return owner.eGet(feature) instanceof Named named && !named.eIsProxy() ? named : null;
    }
  }

  /** Returns all references in and under an object, resolved or not, in the order of the text. */
  public static List<Reference> in(EObject root) {
    List<Reference> references = new ArrayList<>();
    Iterator<EObject> objects = EcoreUtil.getAllContents(List.of(root));
    while (objects.hasNext()) {
      EObject owner = objects.next();
      for (EReference feature : owner.eClass().getEAllReferences()) {
        if (!feature.isContainment() && !feature.isDerived()) {
          for (INode node : NodeModelUtils.findNodesForFeature(owner, feature)) {
            Span span = Spans.of(node);
            references.add(
                new Reference(owner, feature, span, Names.canonical(Spans.text(owner, span))));
          }
        }
      }
    }
    return references;
  }
}
