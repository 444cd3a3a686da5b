package org.mdp.dsl.ide.internal.completion;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.internal.vocabulary.StateAccess;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.TimeUnit;

/** The values that an expression may go on with at a site. */
record Operands(CursorContext cursor) {
  /** Proposes the values that a policy's observation shows. */
  Stream<ContentAssistEntry> observed() {
    PolicyBlock policy = EcoreUtil2.getContainerOfType(cursor.previous(), PolicyBlock.class);
    if (!cursor.takesOperand() || policy == null || policy.getObservation() == null) {
      return Stream.empty();
    }
    String note = "Shown by " + policy.getObservation().getName() + ".";
    return policy.getObservation().getValues().stream()
        .map(value -> Templates.word(Spans.text(value), CompletionItemKind.Variable, note));
  }

  Stream<ContentAssistEntry> builtins() {
    return Glossary.BUILTINS.keySet().stream().flatMap(word -> stateWord(word, Glossary.BUILTINS));
  }

  /** Proposes a predefined value, if it makes sense at the cursor. */
  Stream<ContentAssistEntry> predefined(Param value) {
    String word = value.getName();
    if (Predefined.STATE.contains(value)) {
      return stateWord(word, Glossary.PREDEFINED);
    }
    boolean isUnit = Predefined.UNITS.contains(value);
    CompletionItemKind kind = isUnit ? CompletionItemKind.Unit : CompletionItemKind.EnumMember;
    return isUnit && !cursor.takesOperand()
        ? Stream.empty()
        : Stream.of(Templates.word(word, kind, Glossary.PREDEFINED.get(word)));
  }

  /**
   * Prefers a unit's plural after '*' and its singular after '/', as in "2 * days" and "45 / hour".
   */
  boolean isLikely(Param predefined) {
    return TimeUnit.named(predefined.getName())
        .map(
            unit ->
                cursor.lastToken().equals(unit.plural().equals(predefined.getName()) ? "*" : "/"))
        .orElse(true);
  }

  private Stream<ContentAssistEntry> stateWord(String word, Map<String, String> glossary) {
    Expression value = Semantics.builtin(word);
    boolean isStatus = value instanceof Expression.StatusConstant;
    boolean fits =
        isStatus
            ? cursor.comparedServer().filter(server -> canBe(server.getOwner(), word)).isPresent()
            : value instanceof Expression.ShopValue
                && cursor.takesOperand()
                && cursor.mayRead(value);
    CompletionItemKind kind =
        isStatus ? CompletionItemKind.EnumMember : CompletionItemKind.Variable;
    return fits ? Stream.of(Templates.word(word, kind, glossary.get(word))) : Stream.empty();
  }

  /** Proposes what a server or a class shows. An unknown owner is taken to be a server. */
  Stream<ContentAssistEntry> attributes(@Nullable ServerOrClass owner, String prefix) {
    boolean isClass = owner instanceof MachinesBlock;
    Map<String, String> glossary = isClass ? Glossary.CLASS_ATTRIBUTES : Glossary.ATTRIBUTES;
    return (owner == null ? glossary.keySet() : Semantics.attributesOf(owner))
        .stream()
            .filter(
                word ->
                    isClass
                        ? cursor.mayRead(Semantics.builtin(word))
                        : readsServers() && canBe(owner, word))
            .map(
                word ->
                    Templates.word(
                        prefix + word,
                        CompletionItemKind.Property,
                        glossary.getOrDefault(
                            word, "How many are repairing a machine of this class.")));
  }

  private boolean readsServers() {
    return StateAccess.at(cursor.previous()) == StateAccess.ALL;
  }

  /** Only a server with a set-up is ever starting. */
  private static boolean canBe(@Nullable ServerOrClass server, String word) {
    return !word.equals(ServerStatus.STARTING.word()) || EntryKind.SETUP.valueIn(server) != null;
  }

  Stream<ContentAssistEntry> calls() {
    return cursor.takesOperand()
        ? Glossary.FUNCTIONS.keySet().stream().map(Templates::function)
        : cursor.entry().stream()
            .flatMap(entry -> entry.distributions().stream())
            .flatMap(kind -> kind.forms().stream().map(form -> Templates.time(kind, form)));
  }
}
