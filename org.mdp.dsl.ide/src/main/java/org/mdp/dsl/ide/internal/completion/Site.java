package org.mdp.dsl.ide.internal.completion;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Operation;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ValueEntry;

/** What the model around the cursor allows there, which is less than what the grammar does. */
record Site(ContentAssistContext context) {
  /** What an operand may be. */
  enum Operand {
    /** None: a distribution or the name of an argument must come first. */
    NONE,
    /** A number on params alone. */
    CONSTANT,
    /** It may read the shop's state too. */
    STATE,
    /** The other side of a comparison with a server's status. */
    STATUS
  }

  /** That which a name at the cursor would be part of. */
  EObject object() {
    return context.getCurrentModel();
  }

  /** That which the token before the cursor is part of. */
  EObject previous() {
    return context.getPreviousModel();
  }

  boolean startsLine() {
    String text = context.getRootNode().getText();
    int offset = context.getOffset();
    INode last = context.getLastCompleteNode();
    return last == null
        || CharMatcher.anyOf("\r\n").matchesAnyOf(text.substring(last.getEndOffset(), offset));
  }

  /** A model has only one of some declarations. */
  boolean mayDeclare(EClassifier type) {
    boolean single =
        switch (type.getClassifierID()) {
          case MdpmPackage.HEADER, MdpmPackage.MACHINES_BLOCK, MdpmPackage.COST_BLOCK -> true;
          default -> false;
        };
    return !single || context.getRootModel().eContents().stream().noneMatch(type::isInstance);
  }

  /** The block that is open at the cursor, if any. */
  @Nullable Block block() {
    Block block = EcoreUtil2.getContainerOfType(previous(), Block.class);
    while (block != null && Nodes.offsetsOf("}", block).anyMatch(at -> at < context.getOffset())) {
      block = EcoreUtil2.getContainerOfType(block.eContainer(), Block.class);
    }
    return block;
  }

  /** Whether a keyword that the grammar allows makes sense too. */
  boolean takes(String keyword) {
    return switch (keyword) {
      case "not" -> operand() == Operand.STATE;
      case "and", "or" -> readsState(previous());
      default -> true;
    };
  }

  /** The entry whose whole value would start at the cursor. */
  Optional<EntryKind> entry() {
    return previous() instanceof ValueEntry entry
        ? EntryKind.named(entry.getKey())
        : Optional.empty();
  }

  boolean takesNumber() {
    return operand() == Operand.CONSTANT || operand() == Operand.STATE;
  }

  Operand operand() {
    if (entry().filter(kind -> !kind.distributions().isEmpty()).isPresent()
        || (previous() instanceof Call call
            && Distribution.named(call.getFunction()).isPresent())) {
      return Operand.NONE;
    } else if (previous() instanceof Operation comparison
        && List.of("==", "!=").containsAll(comparison.getOperators())
        && comparison.getOperands().get(0) instanceof AttributeRef left
        && "status".equals(left.getAttribute())) {
      return Operand.STATUS;
    }
    return readsState(previous()) ? Operand.STATE : Operand.CONSTANT;
  }

  private static boolean readsState(EObject part) {
    return EcoreUtil2.getContainerOfType(part, PolicyBlock.class) != null
        || EcoreUtil2.getContainerOfType(part, ObservationBlock.class) != null;
  }
}
