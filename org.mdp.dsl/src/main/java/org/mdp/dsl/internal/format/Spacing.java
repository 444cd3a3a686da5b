package org.mdp.dsl.internal.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.syntax.DecimalComma;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.Prefix;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerRule;
import org.mdp.solver.input.Operator;

/** What the model's structure asks of the gaps between tokens, by the offset of the later token. */
final class Spacing {
  private final String text;
  private final List<Token> tokens;
  private final TreeMap<Integer, Integer> positions = new TreeMap<>();
  private final Set<Integer> newLine = new HashSet<>();
  private final Set<Integer> items = new HashSet<>();
  private final Set<Integer> wide = new HashSet<>();
  private final Set<Integer> tight = new HashSet<>();

  /**
   * @param tokens without comments
   */
  Spacing(ParsedModel parsed, List<Token> tokens) {
    this.text = parsed.text();
    this.tokens = tokens;
    for (int i = 0; i < tokens.size(); i++) {
      positions.put(tokens.get(i).offset(), i);
    }
    for (Declaration declaration : parsed.model().getDeclarations()) {
      newLine.add(start(declaration));
      items.add(start(declaration));
    }
    Declarations.within(parsed.model(), EObject.class).forEach(this::visit);
  }

  boolean needsNewLine(Token token) {
    return newLine.contains(token.offset());
  }

  /** Tells whether it starts a declaration, an entry, a rule or an observed value. */
  boolean startsItem(Token token) {
    return items.contains(token.offset());
  }

  /** Returns the white space between two tokens on one line. */
  String space(Token before, Token token) {
    if (wide.contains(token.offset())) {
      return "  ";
    }
    // "0. .. 8" would become 0, "..", ".8".
    boolean range = (before.is("..") || token.is("..")) && !endsInPoint(before);
    boolean afterPointedNumber = before.is("..") && token.text().startsWith(".");
    boolean none =
        tight.contains(token.offset())
            || (range && !afterPointedNumber)
            || List.of("(", "[", ".").contains(before.text())
            || List.of(")", "]", ",", ".").contains(token.text());
    return none ? "" : " ";
  }

  private static boolean endsInPoint(Token token) {
    return token.kind() == Token.Kind.NUMBER && token.text().endsWith(".");
  }

  private void visit(EObject object) {
    if (object instanceof Block block) {
      braces(block, block.getEntries(), true);
    } else if (object instanceof PolicyBlock policy) {
      braces(policy, policy.getRules(), true);
    } else if (object instanceof ObservationBlock observation) {
      braces(observation, observation.getValues(), false);
      keepSuspectCommas(observation.getValues());
    } else if (object instanceof ListLiteral list) {
      keepSuspectCommas(list.getItems());
      DecimalComma.alone(list).ifPresent(this::keep);
    } else if (object instanceof Call call) {
      tight.add(after(object, 1).offset());
      keepSuspectCommas(call.getArguments());
    } else if (object instanceof Prefix prefix && prefix.getOperator().equals("-")) {
      tight.add(after(object, 1).offset());
    }
    if ((object instanceof ServerBlock server && server.getSize() != null)
        || (object instanceof MachinesBlock machines && machines.getName() != null)) {
      tight.add(after(object, 2).offset());
    } else if (object instanceof ServerRule rule && rule.getCount() != null) {
      tight.add(after(object, 1).offset());
    }
  }

  /** A block that is written on one line stays so; any other is opened out. */
  private void braces(EObject block, List<? extends EObject> parts, boolean linePerPart) {
    int open = position(start(block));
    while (!tokens.get(open).is("{")) {
      open++;
    }
    int close = position(Spans.of(block).end() - 1);
    while (!tokens.get(close).is("}")) {
      close--;
    }
    String inside = text.substring(tokens.get(open).offset(), tokens.get(close).offset());
    boolean opened = Layout.lineBreaks(inside) > 0;
    if (opened) {
      newLine.add(tokens.get(close).offset());
    } else if (inside.equals("{")) {
      tight.add(tokens.get(close).offset());
    }
    for (int i = 0; i < parts.size(); i++) {
      int start = start(parts.get(i));
      items.add(start);
      if (opened && (linePerPart || i == 0)) {
        newLine.add(start);
      } else if (linePerPart && i > 0) {
        wide.add(start);
      }
    }
  }

  /** A space would turn a decimal comma, which validation points out, into two plain numbers. */
  private void keepSuspectCommas(List<? extends EObject> parts) {
    List<DecimalComma> commas = new ArrayList<>(DecimalComma.suspectsIn(parts));
    for (int i = 1; i < Math.min(parts.size(), ModelLimits.DIAGNOSTICS); i++) {
      if (isOneTooMany(parts.get(i))) {
        DecimalComma.between(parts.get(i - 1), parts.get(i)).ifPresent(commas::add);
      }
    }
    commas.forEach(this::keep);
  }

  private void keep(DecimalComma comma) {
    tight.add(comma.before().end() + 1);
  }

  /** Tells whether it is an argument without a name, in a call that takes no such list. */
  private static boolean isOneTooMany(EObject part) {
    return part instanceof Argument argument
        && Distribution.nameOf(argument) == null
        && Semantics.operator(((Call) argument.eContainer()).getFunction())
            .filter(Operator::isVariadic)
            .isEmpty();
  }

  private Token after(EObject object, int count) {
    return tokens.get(position(start(object)) + count);
  }

  private int position(int offset) {
    return Objects.requireNonNull(positions.floorEntry(offset)).getValue();
  }

  private static int start(EObject object) {
    return Spans.of(object).offset();
  }
}
