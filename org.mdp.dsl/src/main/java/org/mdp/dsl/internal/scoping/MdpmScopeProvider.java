package org.mdp.dsl.internal.scoping;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;

/** A reference sees the declarations of its kind in its own file, and no others. */
public final class MdpmScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    return EcoreUtil.getRootContainer(context) instanceof Model model
        ? new NamedScope(IScope.NULLSCOPE, model.getDeclarations(), reference.getEReferenceType())
        : IScope.NULLSCOPE;
  }

  /** Compares names before it describes objects, since a model may have thousands of params. */
  private static final class NamedScope extends AbstractScope {
    private final Iterable<Named> members;

    NamedScope(IScope outer, List<? extends Declaration> declarations, EClass kind) {
      super(outer, false);
      members =
          Iterables.filter(
              Iterables.filter(declarations, Named.class),
              named -> named.getName() != null && kind.isInstance(named));
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
      return describe(members);
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
      String wanted = name.toString();
      return describe(Iterables.filter(members, named -> named.getName().equals(wanted)));
    }

    private static Iterable<IEObjectDescription> describe(Iterable<Named> all) {
      return Iterables.transform(all, named -> EObjectDescription.create(named.getName(), named));
    }
  }
}
