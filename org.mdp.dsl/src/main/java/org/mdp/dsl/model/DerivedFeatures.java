package org.mdp.dsl.model;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreEList;
import org.jspecify.annotations.Nullable;

/** Computes the features that Mdpm.ecore marks as derived. */
final class DerivedFeatures {
  private DerivedFeatures() {}

  static <T> EList<T> all(Model model, EReference feature) {
    Object[] found =
        model.getDeclarations().stream().filter(feature.getEReferenceType()::isInstance).toArray();
    return new EcoreEList.UnmodifiableEList<>(
        (InternalEObject) model, feature, found.length, found);
  }

  static @Nullable CostBlock costs(List<? extends EObject> parts) {
    for (EObject part : parts) {
      if (part instanceof CostBlock costs) {
        return costs;
      }
    }
    return null;
  }

  static @Nullable Expr value(Block block, String key) {
    for (Entry entry : block.getEntries()) {
      if (entry instanceof ValueEntry given
          && key.equals(given.getKey())
          && given.getMachines() == null) {
        return given.getValue();
      }
    }
    return null;
  }
}
