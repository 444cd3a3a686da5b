package org.mdp.dsl.internal.syntax;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.List;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.xtext.parser.antlr.internal.InternalMdpmLexer;
import org.mdp.solver.input.Expression;

/** Gives tokens their values, and values their text. */
public final class ValueConverters implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    if (text == null) {
      return null;
    } else if (rule.endsWith("NUMBER")) {
      return Double.valueOf(Typography.plain(text));
    } else if (rule.endsWith("STRING")) {
      return text.substring(1, text.length() - 1);
    }
    return Names.canonical(text.strip());
  }

  @Override
  public String toString(Object value, String rule) {
    String text = value.toString();
    if (value instanceof Double number) {
      text = Double.isFinite(number) ? new Expression.Constant(number).source() : "";
    } else if (rule.endsWith("STRING")) {
      text = text.contains("\"") ? "'" + text + "'" : "\"" + text + "\"";
    }
    List<Token> tokens = Tokens.scan(text);
    boolean readsBack =
        value instanceof Double
            ? !tokens.isEmpty()
            : rule.endsWith("STRING")
                ? tokens.size() == 1 && tokens.get(0).kind() == Token.Kind.STRING
                : Names.isValid(text);
    if (!readsBack) {
      throw new ValueConverterException(quote(value.toString()) + " cannot stand here", null, null);
    }
    return text;
  }

  /** Returns xtext's factory of model objects, which reads a sign in its plain form. */
  static IAstFactory astFactory() {
    DefaultEcoreElementFactory factory =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            if (value instanceof org.antlr.runtime.Token token) {
              return token.getText().length() == 1 && token.getType() != InternalMdpmLexer.RULE_ID
                  ? Typography.plain(token.getText())
                  : token.getText();
            }
            return value instanceof AntlrDatatypeRuleToken name ? name.getText() : value;
          }
        };
    factory.setConverterService(new ValueConverters());
    return factory;
  }
}
