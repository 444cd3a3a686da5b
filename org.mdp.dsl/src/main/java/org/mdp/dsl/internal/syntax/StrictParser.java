package org.mdp.dsl.internal.syntax;

import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.model.MdpmPackage;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.xtext.parser.antlr.MdpmAntlrTokenFileProvider;
import org.mdp.dsl.internal.xtext.parser.antlr.internal.InternalMdpmParser;
import org.mdp.dsl.internal.xtext.services.MdpmGrammarAccess;

/**
 * The generated parser, stopping at the first error. It is put together by hand because an injector
 * would take longer to start than a small model takes to solve.
 */
final class StrictParser extends InternalMdpmParser {
  private static final MdpmGrammarAccess GRAMMAR =
      new MdpmGrammarAccess(
          new GrammarProvider("org.mdp.dsl.internal.xtext.Mdpm", StrictParser::grammarResources));
  private static final AntlrTokenDefProvider TOKEN_TYPES = tokenTypes();

  /**
   * @param result null where the text does not parse
   * @param reached the offset of the furthest token that was read, which is then the one at fault;
   *     the length of the text for its end
   */
  record Attempt(@Nullable IParseResult result, int reached) {}

  private StrictParser(WatchedStream tokens) {
    super(tokens, GRAMMAR);
    setTokenTypeMap(TOKEN_TYPES.getTokenDefMap());
    setSemanticModelBuilder(new AstBuilder());
  }

  static Attempt attempt(String text, List<Span> passedOver) {
    WatchedStream tokens = new WatchedStream(new ModelLexer(text, passedOver));
    try {
      return new Attempt(new StrictParser(tokens).parse(), text.length());
    } catch (RecognitionException | WrappedException e) {
      if (e instanceof WrappedException && !(e.getCause() instanceof Stop)) {
        throw new IllegalStateException(e);
      }
      return new Attempt(null, Math.min(tokens.reached, text.length()));
    }
  }

  @Override
  public void recover(IntStream input, RecognitionException cause) {
    throw new Stop();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) {
    throw new Stop();
  }

  private static XtextResourceSet grammarResources() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(MdpmPackage.eNS_URI, MdpmPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return resources;
  }

  private static AntlrTokenDefProvider tokenTypes() {
    AntlrTokenDefProvider types = new AntlrTokenDefProvider();
    types.setAntlrTokenFileProvider(new MdpmAntlrTokenFileProvider());
    // Its first call fills the map, which must be done before threads share it.
    types.getTokenDefMap();
    return types;
  }

  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }

  private static final class WatchedStream extends XtextTokenStream {
    private int reached;

    WatchedStream(ModelLexer lexer) {
      super(lexer, TOKEN_TYPES);
      setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    }

    @Override
    public int LA(int ahead) {
      int type = super.LA(ahead);
      boolean atEnd = type == CommonToken.EOF;
      reached =
          Math.max(reached, atEnd ? Integer.MAX_VALUE : ((CommonToken) LT(ahead)).getStartIndex());
      return type;
    }
  }
}
