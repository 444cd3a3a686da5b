package org.mdp.dsl.ide.internal.completion;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.StateAccess;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.DownDeclaration;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.Horizon;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.MoneyDeclaration;
import org.mdp.dsl.model.Operation;
import org.mdp.dsl.model.TimeDeclaration;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.Expression;

/** What the model around the cursor allows there, which is less than what the grammar does. */
record CursorContext(ContentAssistContext context) {
  Model model() {
    return (Model) context.getRootModel();
  }

  /** Returns the object that a name at the cursor would be part of. */
  EObject object() {
    return context.getCurrentModel();
  }

  /** Returns the object that the token before the cursor is part of. */
  EObject previous() {
    return context.getPreviousModel();
  }

  /** Returns the token before the cursor, or nothing at the start of the text. */
  String lastToken() {
    INode last = context.getLastCompleteNode();
    return last == null ? "" : Names.canonical(last.getText());
  }

  boolean startsLine() {
    String text = context.getRootNode().getText();
    int offset = context.getOffset();
    INode last = context.getLastCompleteNode();
    return last == null
        || CharMatcher.anyOf("\r\n").matchesAnyOf(text.substring(last.getEndOffset(), offset));
  }

  boolean declares(Class<? extends Declaration> kind) {
    return model().getDeclarations().stream().anyMatch(kind::isInstance);
  }

  /**
   * Tells whether the template of this label fits, since a model has only one of some declarations.
   */
  boolean mayDeclare(String label) {
    return switch (label) {
      case "model" -> !declares(Header.class);
      case "model with units" -> Stream.of("model", "time", "money").allMatch(this::mayDeclare);
      case "time" -> !declares(TimeDeclaration.class);
      case "money" -> !declares(MoneyDeclaration.class);
      case "machines" -> !declares(MachinesBlock.class);
      case "machines of a class" -> classes().count() == model().getMachines().size();
      case "cost" -> !declares(CostBlock.class);
      case "down" -> !declares(DownDeclaration.class);
      case "horizon" -> !declares(Horizon.class);
      default -> true;
    };
  }

  /** Returns the block that is open at the cursor, if any. */
  @Nullable Block block() {
    Block block = EcoreUtil2.getContainerOfType(previous(), Block.class);
    while (block != null && Nodes.offsetsOf("}", block).anyMatch(at -> at < context.getOffset())) {
      block = EcoreUtil2.getContainerOfType(block.eContainer(), Block.class);
    }
    return block;
  }

  Stream<MachinesBlock> classes() {
    return model().getMachines().stream().filter(machines -> machines.getName() != null);
  }

  /** Returns the classes for which the open block has no repair time of their own. */
  Stream<MachinesBlock> classesWithoutTime() {
    List<ValueEntry> repairs = EntryKind.REPAIR.allIn(block());
    return classes()
        .filter(it -> repairs.stream().noneMatch(repair -> it.equals(repair.getMachines())));
  }

  boolean mayAdd(EntryKind kind) {
    return kind.valueIn(block()) == null
        || kind == EntryKind.EXTRA
        || (kind.takesClass() && kind.allIn(block()).size() < classes().count());
  }

  /** Tells whether a keyword that the grammar allows makes sense too. */
  boolean takes(Keyword keyword) {
    ValueEntry entry = EcoreUtil2.getContainerOfType(previous(), ValueEntry.class);
    Optional<EntryKind> kind =
        Optional.ofNullable(entry).flatMap(it -> EntryKind.named(it.getKey()));
    boolean afterClass = classes().anyMatch(machines -> machines.getName().equals(lastToken()));
    return switch (keyword.getValue()) {
      case "not" -> isInCondition() && takesOperand();
      case "and", "or" -> isInCondition();
      case "when" -> entry == null || kind.filter(EntryKind::takesCondition).isPresent();
      case "for" ->
          kind.filter(EntryKind::takesClass).isPresent() && classes().findAny().isPresent();
      case "on" -> !afterClass;
      case "first" -> afterClass;
      default -> true;
    };
  }

  /** Returns the entry whose whole value would start at the cursor. */
  Optional<EntryKind> entry() {
    return previous() instanceof ValueEntry entry && lastToken().equals(entry.getKey())
        ? EntryKind.named(entry.getKey())
        : Optional.empty();
  }

  /**
   * Tells whether a value may start here, and not only a distribution, an argument's name or a
   * status.
   */
  boolean takesOperand() {
    if (previous() instanceof Call call) {
      return Distribution.named(call.getFunction())
          .map(
              it ->
                  it.positional().size()
                      > Nodes.offsetsOf(",", call).filter(at -> at < context.getOffset()).count())
          .orElse(true);
    }
    return entry().map(kind -> kind.quantity() != null).orElse(true) && comparedServer().isEmpty();
  }

  /** Returns the value whose status the operand at the cursor is compared with. */
  Optional<AttributeRef> comparedServer() {
    return previous() instanceof Operation comparison
            && List.of("==", "!=").containsAll(comparison.getOperators())
            && comparison.getOperands().get(0) instanceof AttributeRef left
            && "status".equals(left.getAttribute())
        ? Optional.of(left)
        : Optional.empty();
  }

  /** Tells whether an operand here may be this part of the shop's state. */
  boolean mayRead(Expression value) {
    return StateAccess.at(previous()).allows(value)
        && (value.type() != Expression.Type.TRUTH || isInCondition());
  }

  /**
   * Tells whether the cursor is in a condition. An extra cost's amount reads the state, but is a
   * number.
   */
  private boolean isInCondition() {
    ValueEntry entry = EcoreUtil2.getContainerOfType(previous(), ValueEntry.class);
    return StateAccess.at(previous()) != StateAccess.NONE
        && (entry == null
            || Nodes.offsetsOf("when", entry).anyMatch(at -> at < context.getOffset()));
  }
}
