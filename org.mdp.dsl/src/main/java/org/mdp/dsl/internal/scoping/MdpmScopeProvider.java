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
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.TimeDeclaration;
import org.mdp.dsl.model.ValueEntry;

/** A reference sees the declarations of its kind in its own file, then the predefined values. */
public final class MdpmScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (!(EcoreUtil.getRootContainer(context) instanceof Model model)) {
      return IScope.NULLSCOPE;
    }
    EClass kind = reference.getEReferenceType();
    IScope outer = IScope.NULLSCOPE;
    if (reference.equals(MdpmPackage.Literals.PARAM_REF__PARAM)) {
      EObject holder = context instanceof Expr ? context.eContainer() : context;
      if (holder instanceof ValueEntry entry && EntryKind.SWITCH_OFF.is(entry)) {
        return new NamedScope(outer, Predefined.SWITCH_OFF, kind);
      }
      // The units are looked up lazily, since most names are found among the model's own.
      Iterable<Param> units =
          () ->
              (Iterables.any(model.getDeclarations(), TimeDeclaration.class::isInstance)
                      ? Predefined.UNITS
                      : List.<Param>of())
                  .iterator();
      outer = new NamedScope(outer, Iterables.concat(Predefined.STATE, units), kind);
    }
    return new NamedScope(outer, model.getDeclarations(), kind);
  }

  /** Compares names before it describes objects, since a model may have thousands of params. */
  private static final class NamedScope extends AbstractScope {
    private final Iterable<Named> members;

    NamedScope(IScope outer, Iterable<? extends Declaration> declarations, EClass kind) {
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
