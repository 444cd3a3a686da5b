package org.mdp.dsl.internal.xtext;

import java.io.IOException;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parsetree.reconstr.ITokenStream;
import org.eclipse.xtext.parsetree.reconstr.impl.TokenStringBuffer;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializationContext;
import org.eclipse.xtext.serializer.acceptor.TokenStreamSequenceAdapter;
import org.eclipse.xtext.serializer.analysis.SerializationContext;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.mdp.dsl.internal.format.EditedText;
import org.mdp.dsl.internal.format.Layout;
import org.mdp.dsl.internal.syntax.GrammarParser;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Model;

/**
 * Takes the tokens of a model from Xtext's sequencers, and the text between them from the file. The
 * stock serializer would drop the comments beside an edit, and whatever has a syntax error.
 */
public final class MdpmSerializer extends Serializer {
  /** The grammar has no text for an object, most often because it lacks a part. */
  static final class UnwritableException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final transient EObject object;

    UnwritableException(EObject object, String reason) {
      super("this " + object.eClass().getName() + " cannot be written as text: " + reason);
      this.object = object;
    }
  }

  /** Returns the model as it would be saved. */
  ParsedModel parsed(Model model) {
    ParsedModel unedited = MdpmResource.unedited(model);
    return unedited == null ? ModelParser.parse(edited(model)) : unedited;
  }

  @Override
  protected void serialize(EObject object, ITokenStream out, SaveOptions options)
      throws IOException {
    if (!(object instanceof Model model)) {
      super.serialize(object, out, options);
      return;
    }
    ParsedModel parsed = parsed(model);
    boolean format = options.isFormatting() && parsed.problems().isEmpty();
    out.writeSemantic(null, format ? Layout.of(parsed) : parsed.text());
    out.flush();
  }

  private String edited(Model model) {
    EditedText text = new EditedText(NodeModelUtils.getNode(model));
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration.isMalformed()) {
        copy(declaration, text);
      } else {
        ISerializationDiagnostic.Acceptor refusal =
            fault -> {
              EObject object = Objects.requireNonNullElse(fault.getSemanticObject(), declaration);
              throw new UnwritableException(object, fault.getMessage());
            };
        serialize(context(declaration), declaration, new TokenCollector(text, refusal), refusal);
      }
    }
    return text.text();
  }

  private ISerializationContext context(Declaration declaration) {
    ParserRule rule = GrammarParser.GRAMMAR.getDeclarationRule();
    return SerializationContext.fromEObject(rule, declaration);
  }

  private static void copy(Declaration malformed, EditedText text) {
    INode node = NodeModelUtils.findActualNodeFor(malformed);
    if (node == null || MdpmResource.isEdited(malformed)) {
      throw new UnwritableException(malformed, "it has a syntax error; replace it as a whole");
    }
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        text.add(leaf.getText(), leaf);
      }
    }
  }

  private final class TokenCollector extends TokenStreamSequenceAdapter {
    private final EditedText text;

    TokenCollector(EditedText text, ISerializationDiagnostic.Acceptor errors) {
      super(new TokenStringBuffer(), MdpmSerializer.this.grammar.getGrammar(), errors);
      this.text = text;
    }

    @Override
    public void acceptAssignedCrossRefDatatype(
        RuleCall call, String token, EObject value, int index, ICompositeNode node) {
      text.add(token, node);
    }

    @Override
    public void acceptAssignedDatatype(
        RuleCall call, String token, Object value, int index, ICompositeNode node) {
      text.add(token, node);
    }

    @Override
    public void acceptAssignedTerminal(
        RuleCall call, String token, Object value, int index, ILeafNode node) {
      text.add(token, node);
    }

    @Override
    public void acceptAssignedKeyword(
        Keyword keyword, String token, Object value, int index, ILeafNode node) {
      text.add(token, node);
    }

    @Override
    public void acceptUnassignedKeyword(Keyword keyword, String token, ILeafNode node) {
      text.add(token, node);
    }
  }
}
