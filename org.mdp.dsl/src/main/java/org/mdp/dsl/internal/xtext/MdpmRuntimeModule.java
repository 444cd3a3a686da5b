package org.mdp.dsl.internal.xtext;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.mdp.dsl.internal.scoping.MdpmScopeProvider;
import org.mdp.dsl.internal.syntax.GrammarParser;
import org.mdp.dsl.internal.syntax.ValueConverters;
import org.mdp.dsl.internal.xtext.services.MdpmGrammarAccess;

/** The language's services. docs/architecture.md gives the reason for each. */
public class MdpmRuntimeModule extends AbstractMdpmRuntimeModule {
  public MdpmGrammarAccess bindMdpmGrammarAccess() {
    return GrammarParser.GRAMMAR;
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return ResourceParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return MdpmScopeProvider.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider> bindLinkingMessages() {
    return LinkingMessages.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return MdpmResource.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return MdpmSerializer.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends MdpmValidator> bindMdpmValidator() {
    return MdpmValidator.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return MdpmGenerator.class;
  }
}
