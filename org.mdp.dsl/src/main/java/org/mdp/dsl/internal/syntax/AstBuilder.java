package org.mdp.dsl.internal.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.xtext.parser.antlr.internal.InternalMdpmLexer;

/** Makes the model's objects for the generated parser, and gives tokens their values. */
final class AstBuilder implements IAstFactory {
  @Override
  public EObject create(EClassifier type) {
    return EcoreUtil.create((EClass) type);
  }

  @Override
  public void set(EObject owner, String feature, Object value, @Nullable String rule, INode node) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), convert(value));
  }

  @Override
  @SuppressWarnings("unchecked") // EMF's reflective lists are untyped; they check what is added.
  public void add(EObject owner, String feature, Object value, @Nullable String rule, INode node) {
    ((List<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature))).add(convert(value));
  }

  private static Object convert(Object value) {
    if (value instanceof AntlrDatatypeRuleToken name) {
      return Names.canonical(name.getText().strip());
    }
    if (!(value instanceof org.antlr.runtime.Token token)) {
      return value;
    }
    String text = token.getText();
    return switch (token.getType()) {
      case InternalMdpmLexer.RULE_ID -> Names.canonical(text);
      case InternalMdpmLexer.RULE_NUMBER -> Double.valueOf(Typography.plain(text));
      case InternalMdpmLexer.RULE_STRING -> text.substring(1, text.length() - 1);
      default -> Typography.plain(text);
    };
  }
}
