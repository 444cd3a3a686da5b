package org.mdp.dsl.internal.xtext;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;

/** The language's services. No generator is bound, so nothing is written beside a user's model. */
public class MdpmRuntimeModule extends AbstractMdpmRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ResourceParser.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return AlreadyLinked.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return MdpmScopeProvider.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends MdpmValidator> bindMdpmValidator() {
    return MdpmValidator.class;
  }

  /** The parser links a model, and validation reports the names that it could not find. */
  public static final class AlreadyLinked implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {}
  }
}
