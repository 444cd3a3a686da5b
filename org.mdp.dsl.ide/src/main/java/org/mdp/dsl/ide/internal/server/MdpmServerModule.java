package org.mdp.dsl.ide.internal.server;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.Modules2;
import org.eclipse.xtext.workspace.WorkspaceConfig;
import org.mdp.dsl.MdpmStandaloneSetup;
import org.mdp.dsl.ide.internal.completion.Completion;
import org.mdp.dsl.ide.internal.completion.MdpmProposalProvider;
import org.mdp.dsl.internal.xtext.MdpmRuntimeModule;
import org.mdp.dsl.internal.xtext.ide.AbstractMdpmIdeModule;

/** Xtext's server module, for this language alone and with a workspace that scans no folder. */
final class MdpmServerModule extends AbstractModule {
  private final Lifetime lifetime;

  private MdpmServerModule(Lifetime lifetime) {
    this.lifetime = lifetime;
  }

  /** The language's services with those for editors. EMF's registries need it set up only once. */
  private static final class Language extends MdpmStandaloneSetup {
    static final IResourceServiceProvider SERVICES =
        new Language()
            .createInjectorAndDoEMFRegistration()
            .getInstance(IResourceServiceProvider.class);

    @Override
    public Injector createInjector() {
      return Guice.createInjector(
          Modules2.mixin(
              new MdpmRuntimeModule(),
              new AbstractMdpmIdeModule() {},
              ours -> ours.bind(IdeContentProposalProvider.class).to(MdpmProposalProvider.class)));
    }
  }

  static MdpmLanguageServer createServer(Lifetime lifetime) {
    return Guice.createInjector(
            Modules.override(new ServerModule()).with(new MdpmServerModule(lifetime)))
        .getInstance(MdpmLanguageServer.class);
  }

  @Override
  protected void configure() {
    IResourceServiceProvider.Registry languages = new ResourceServiceProviderRegistryImpl();
    languages.getExtensionToFactoryMap().put("mdpm", Language.SERVICES);
    bind(IResourceServiceProvider.Registry.class).toInstance(languages);
    OrderedRequests requests = new OrderedRequests();
    bind(OrderedRequests.class).toInstance(requests);
    bind(IRequestManager.class).toInstance(requests);
    bind(Completion.class).toProvider(() -> Language.SERVICES.get(Completion.class));
    bind(Lifetime.class).toInstance(lifetime);
    bind(ILanguageServerShutdownAndExitHandler.class).toInstance(lifetime);
    bind(IMultiRootWorkspaceConfigFactory.class).toInstance(folders -> new WorkspaceConfig());
  }
}
