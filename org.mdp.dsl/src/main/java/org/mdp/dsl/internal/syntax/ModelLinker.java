package org.mdp.dsl.internal.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.linking.impl.Linker;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticProducer;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.impl.ListBasedDiagnosticConsumer;
import org.mdp.dsl.internal.scoping.MdpmScopeProvider;
import org.mdp.dsl.model.Model;

/** Xtext's eager linker, for a model that is in no resource. An unknown name leaves a null. */
public final class ModelLinker extends Linker {
  private final Model model;

  private ModelLinker(Model model) {
    this.model = model;
  }

  /** Links what is under a root to a model; the root of an override stands outside the model. */
  public static void link(EObject root, Model model) {
    ModelLinker linker = new ModelLinker(model);
    linker.ensureModelLinked(
        root, new LinkingDiagnosticProducer(new ListBasedDiagnosticConsumer()));
  }

  @Override
  protected List<EObject> getLinkedObject(EObject owner, EReference feature, INode node) {
    EObject context = EcoreUtil.isAncestor(model, owner) ? owner : model;
    QualifiedName name = QualifiedName.create(Names.canonical(NodeModelUtils.getTokenText(node)));
    IEObjectDescription found =
        new MdpmScopeProvider().getScope(context, feature).getSingleElement(name);
    return found == null ? List.of() : List.of(found.getEObjectOrProxy());
  }

  /** Validation reports an unknown name, with the nearest known one. */
  @Override
  protected boolean isNullValidResult(EObject owner, EReference feature, INode node) {
    return true;
  }
}
