package org.mdp.dsl.ide.internal.completion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Role;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.MeasureKeys;
import org.mdp.dsl.internal.vocabulary.Place;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.PolicyRule;
import org.mdp.dsl.model.PredefinedValue;
import org.mdp.dsl.model.RequireDeclaration;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.TimeUnit;

/**
 * Turns the grammar's elements that may follow into words. Where the grammar has a plain name, the
 * vocabulary gives them; for a reference, the scope does.
 */
public final class MdpmProposalProvider extends IdeContentProposalProvider {
  // Priorities. Declarations, entries and the model's own names have the usual one.
  private static final int UNLIKELY = 0;
  private static final int LESS_LIKELY = 1;
  private static final int USUAL = 2;
  private static final int ATTRIBUTE = 3;
  private static final int SHOP_VALUE = 4;
  private static final int LIKELIEST = 5;

  @Override
  protected void _createProposals(
      Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    CursorContext cursor = new CursorContext(context);
    String word = keyword.getValue();
    if (cursor.block() != null && word.equals("cost")) {
      // A lone line's costs are the shop's.
      if (cursor.block() instanceof ServerOrClass owner
          && owner.getName() != null
          && owner.getCosts() == null) {
        accept(Stream.of(Templates.costs(owner, cursor)), LESS_LIKELY, acceptor);
      }
    } else if (Glossary.DECLARATIONS.containsKey(word)) {
      // A declaration may follow another on its line, but nobody wants that proposed.
      accept(
          Templates.declarations(word, cursor)
              .filter(it -> cursor.startsLine() && cursor.mayDeclare(it.getLabel())),
          USUAL,
          acceptor);
    } else if (Glossary.KEYWORDS.containsKey(word) && cursor.takes(keyword)) {
      // A new line seldom goes on with the last.
      int priority = cursor.startsLine() ? UNLIKELY : LIKELIEST;
      accept(
          Stream.of(
              Templates.word(
                  phrase(keyword), CompletionItemKind.Keyword, Glossary.KEYWORDS.get(word))),
          word.equals("not") ? USUAL : priority,
          acceptor);
    }
  }

  /** Returns a keyword with those that must follow it, as in "decide at every event". */
  private static String phrase(Keyword first) {
    EObject start = first.eContainer() instanceof Assignment ? first.eContainer() : first;
    return EcoreUtil2.getNextSibling(start) instanceof Keyword next
            && Glossary.KEYWORDS.containsKey(next.getValue())
        ? first.getValue() + " " + phrase(next)
        : first.getValue();
  }

  @Override
  protected void _createProposals(
      Assignment assignment, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    CursorContext cursor = new CursorContext(context);
    EClassifier type = GrammarUtil.findCurrentType(assignment);
    if (assignment.getTerminal() instanceof CrossReference reference) {
      references(GrammarUtil.getReference(reference, (EClass) type), cursor, acceptor);
      return;
    }
    Operands operands = new Operands(cursor);
    switch (type.getName() + "." + assignment.getFeature()) {
      case "ValueEntry.key" -> accept(entries(cursor), USUAL, acceptor);
      case "Call.function" -> accept(operands.calls(), LESS_LIKELY, acceptor);
      case "Argument.name" -> accept(arguments(cursor), ATTRIBUTE, acceptor);
      case "Builtin.word" -> {
        accept(operands.observed(), LIKELIEST, acceptor);
        accept(operands.builtins(), SHOP_VALUE, acceptor);
      }
      case "AttributeRef.attribute" -> {
        if (cursor.previous() instanceof AttributeRef reference) {
          accept(operands.attributes(reference.getOwner(), ""), USUAL, acceptor);
        }
      }
      case "SolveTask.method" ->
          accept(words(Glossary.METHODS.keySet().stream(), Glossary.METHODS), USUAL, acceptor);
      case "TimeDeclaration.unit" ->
          accept(
              words(Arrays.stream(TimeUnit.values()).map(TimeUnit::plural), Map.of()),
              USUAL,
              acceptor);
      case "RequireDeclaration.path" ->
          accept(words(measures(cursor), Glossary.MEASURES), USUAL, acceptor);
      default -> {}
    }
  }

  private void references(
      EReference feature, CursorContext cursor, IIdeContentProposalAcceptor acceptor) {
    Operands operands = new Operands(cursor);
    Class<?> referrer = feature.getContainerClass();
    for (IEObjectDescription visible :
        getScopeProvider().getScope(cursor.object(), feature).getAllElements()) {
      Named named = (Named) visible.getEObjectOrProxy();
      if (named instanceof PredefinedValue value) {
        accept(
            operands.predefined(value), operands.isLikely(value) ? ATTRIBUTE : UNLIKELY, acceptor);
      } else if (referrer == AttributeRef.class) {
        Stream<ContentAssistEntry> values =
            operands.attributes((ServerOrClass) named, named.getName() + ".");
        accept(values.filter(any -> cursor.takesOperand()), ATTRIBUTE, acceptor);
      } else if (PolicyRule.class.isAssignableFrom(referrer)) {
        acceptor.accept(rule(named), USUAL);
      } else if (mayName(named, referrer, cursor)) {
        acceptor.accept(name(named), USUAL);
      }
    }
  }

  private static boolean mayName(Named named, Class<?> referrer, CursorContext cursor) {
    if (referrer == ValueEntry.class) {
      return cursor.classesWithoutTime().anyMatch(named::equals);
    }
    // A param cannot be defined by itself.
    return referrer != ParamRef.class
        || (cursor.takesOperand() && !EcoreUtil.isAncestor(named, cursor.object()));
  }

  private static ContentAssistEntry rule(Named subject) {
    String name = subject.getName();
    return subject instanceof ServerBlock
        ? Templates.of(name, CompletionItemKind.Class, name + " on$0", "A rule for this server.")
        : Templates.of(
            name, CompletionItemKind.Class, name + " first$0", Glossary.KEYWORDS.get("first"));
  }

  private static ContentAssistEntry name(Named named) {
    CompletionItemKind kind =
        switch (Role.naming(named.eClass())) {
          case OBSERVATION -> CompletionItemKind.Struct;
          case CLASS -> CompletionItemKind.Class;
          case POLICY -> CompletionItemKind.Interface;
          default -> CompletionItemKind.Constant;
        };
    return Templates.word(named.getName(), kind, Nodes.heading(named));
  }

  private static Stream<ContentAssistEntry> entries(CursorContext cursor) {
    Block block = cursor.block();
    return block == null
        ? Stream.empty()
        : Place.of(block).entries().stream()
            .filter(cursor::mayAdd)
            .map(kind -> Templates.entry(kind, cursor));
  }

  /**
   * Proposes the arguments that complete some form of the distribution with those already given.
   */
  private static Stream<ContentAssistEntry> arguments(CursorContext cursor) {
    Call call = EcoreUtil2.getContainerOfType(cursor.previous(), Call.class);
    return Stream.ofNullable(call)
        .flatMap(it -> Distribution.named(it.getFunction()).stream())
        .flatMap(kind -> Signatures.formsFor(kind, call).stream())
        .flatMap(form -> form.arguments().stream())
        .filter(argument -> !Signatures.given(call).contains(argument.word()))
        .map(Templates::argument);
  }

  /** Returns the keys of the model's measures, less what is written already. */
  private static Stream<String> measures(CursorContext cursor) {
    List<String> path =
        cursor.previous() instanceof RequireDeclaration it ? it.getPath() : List.of();
    String written = path.size() < 2 ? "" : path.get(path.size() - 2) + ".";
    return MeasureKeys.in(cursor.model()).stream()
        .filter(key -> key.startsWith(written))
        .map(key -> key.substring(written.length()));
  }

  /** Proposes words, and explains each by the glossary's entry for what follows its last dot. */
  private static Stream<ContentAssistEntry> words(
      Stream<String> words, Map<String, String> glossary) {
    return words.map(
        word ->
            Templates.word(
                word,
                CompletionItemKind.EnumMember,
                glossary.get(word.substring(word.lastIndexOf('.') + 1))));
  }

  private static void accept(
      Stream<ContentAssistEntry> entries, int priority, IIdeContentProposalAcceptor acceptor) {
    entries.forEach(entry -> acceptor.accept(entry, priority));
  }
}
