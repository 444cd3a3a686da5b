package org.mdp.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.model.Model;
import org.mdp.dsl.internal.model.Named;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.vocabulary.Declarations;

/** The cross-references of a model. They never leave its file, and each kind has its own names. */
public final class References {
  private References() {}

  /** A name that refers to a declaration. */
  public record Reference(EObject owner, EReference feature, Span span, String name) {
    /** Null where nothing of that name is declared. */
    public @Nullable Named target() {
      return (Named) owner.eGet(feature);
    }
  }

  /** All in and under an object, resolved or not, in the order of the text. */
  public static List<Reference> in(EObject root) {
    List<Reference> references = new ArrayList<>();
    Iterator<EObject> objects = EcoreUtil.getAllContents(List.of(root));
    while (objects.hasNext()) {
      EObject owner = objects.next();
      for (EReference feature : owner.eClass().getEAllReferences()) {
        if (!feature.isContainment()) {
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

  /** What a reference may name. */
  public static List<Named> candidates(Model model, EReference feature) {
    return Declarations.of(model, Named.class).stream()
        .filter(feature.getEReferenceType()::isInstance)
        .toList();
  }

  /** Resolves the references under an object to the first declaration of each name in a model. */
  public static void link(EObject root, Model model) {
    Map<EClass, Map<String, Named>> namespaces = new HashMap<>();
    for (Named named : Declarations.of(model, Named.class)) {
      namespaces
          .computeIfAbsent(named.eClass(), kind -> new HashMap<>())
          .putIfAbsent(named.getName(), named);
    }
    for (Reference reference : in(root)) {
      Map<String, Named> names =
          namespaces.getOrDefault(reference.feature.getEReferenceType(), Map.of());
      reference.owner.eSet(reference.feature, names.get(reference.name));
    }
  }
}
