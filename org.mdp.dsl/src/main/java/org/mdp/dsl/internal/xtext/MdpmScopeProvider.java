package org.mdp.dsl.internal.xtext;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.mdp.dsl.internal.model.Model;
import org.mdp.dsl.internal.syntax.References;

/** A reference sees the declarations of its kind in its own file, and no others. */
public final class MdpmScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    return Scopes.scopeFor(
        References.candidates((Model) EcoreUtil.getRootContainer(context), reference));
  }
}
