package org.mdp.dsl.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.xtext.parser.antlr.MdpmAntlrTokenFileProvider;
import org.mdp.dsl.internal.xtext.parser.antlr.internal.InternalMdpmParser;
import org.mdp.dsl.internal.xtext.services.MdpmGrammarAccess;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;

/**
 * The generated parser. It is put together by hand because an injector would take longer to start
 * than a small model takes to solve.
 */
public final class GrammarParser extends InternalMdpmParser {
  /** This is the one copy of the grammar, whose elements the nodes of every model point to. */
  public static final MdpmGrammarAccess GRAMMAR =
      new MdpmGrammarAccess(
          new GrammarProvider("org.mdp.dsl.internal.xtext.Mdpm", GrammarParser::grammarResources));

  private static final AntlrTokenDefProvider TOKEN_TYPES = tokenTypes();
  private static final RuleCall DECLARATION =
      GRAMMAR.getModelAccess().getDeclarationsDeclarationParserRuleCall_1_0();

  private final BoundedStream tokens;

  /** It holds the end of each declaration that is known to have an error, by its start. */
  private final Map<Integer, Integer> malformed = new HashMap<>();

  /**
   * @param result null where the text does not parse
   * @param reached the offset of the furthest token that was read, which is then the one at fault;
   *     the length of the text for its end
   */
  record Attempt(@Nullable IParseResult result, int reached) {}

  private GrammarParser(BoundedStream tokens) {
    super(tokens, GRAMMAR);
    this.tokens = tokens;
    setTokenTypeMap(TOKEN_TYPES.getTokenDefMap());
    setSemanticModelBuilder(ValueConverters.astFactory());
  }

  /** Stops at the first error. */
  static Attempt attempt(String text) {
    GrammarParser parser = new GrammarParser(new BoundedStream(new ModelLexer(text)));
    return new Attempt(parser.run(), Math.min(parser.tokens.reached, text.length()));
  }

  /**
   * Recovers from errors as ANTLR does, but never past the end of a malformed declaration.
   *
   * @param stray what starts no declaration, and is read as white space
   */
  static IParseResult recovering(String text, List<Span> malformed, List<Span> stray) {
    GrammarParser parser = new GrammarParser(new BoundedStream(new ModelLexer(text, stray)));
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    malformed.forEach(span -> parser.malformed.put(span.offset(), span.end()));
    return Objects.requireNonNull(parser.run());
  }

  private @Nullable IParseResult run() {
    try {
      return parse();
    } catch (RecognitionException | WrappedException e) {
      if (e instanceof WrappedException && !(e.getCause() instanceof Stop)) {
        throw new IllegalStateException(e);
      }
      return null;
    }
  }

  @Override
  protected void newCompositeNode(EObject element) {
    if (element.equals(DECLARATION)) {
      tokens.end = malformed.getOrDefault(tokens.start(1), Integer.MAX_VALUE);
    }
    super.newCompositeNode(element);
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    if (tokens.isBounded() && DECLARATION.equals(getCurrentNode().getGrammarElement())) {
      consumeUntil(tokens, CommonToken.EOF);
      appendSkippedTokens();
      appendError(getLastLeafNode());
      tokens.end = Integer.MAX_VALUE;
    }
    super.afterParserOrEnumRuleCall();
  }

  @Override
  protected void add(EObject owner, String feature, @Nullable Object value, String rule) {
    if (owner instanceof Model && value instanceof Declaration declaration) {
      declaration.setMalformed(tokens.isBounded());
    }
    super.add(owner, feature, value, rule);
  }

  @Override
  public void recover(IntStream input, RecognitionException cause) {
    stopUnlessRecovering();
    super.recover(input, cause);
  }

  @Override
  protected Object recoverFromMismatchedToken(
      IntStream input, int type, org.antlr.runtime.BitSet follow) throws RecognitionException {
    stopUnlessRecovering();
    return super.recoverFromMismatchedToken(input, type, follow);
  }

  private void stopUnlessRecovering() {
    if (malformed.isEmpty()) {
      throw new Stop();
    }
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

  /** Notes how far it was read, and can be made to end early. */
  private static final class BoundedStream extends XtextTokenStream {
    private int reached;
    private int end = Integer.MAX_VALUE;

    BoundedStream(ModelLexer lexer) {
      super(lexer, TOKEN_TYPES);
      setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    }

    boolean isBounded() {
      return end < Integer.MAX_VALUE;
    }

    int start(int ahead) {
      CommonToken token = (CommonToken) LT(ahead);
      return token.getType() == CommonToken.EOF ? Integer.MAX_VALUE : token.getStartIndex();
    }

    @Override
    public int LA(int ahead) {
      int type = super.LA(ahead);
      int start = start(ahead);
      reached = Math.max(reached, start);
      return start < end ? type : CommonToken.EOF;
    }

    @Override
    public void consume() {
      if (!isBounded() || start(1) < end) {
        super.consume();
      }
    }
  }
}
