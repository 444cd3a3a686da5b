package org.mdp.dsl.ide.internal.completion;

import com.google.common.collect.Streams;
import java.util.Collection;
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
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Role;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Place;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerRule;
import org.mdp.solver.input.Expression;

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
    Site site = new Site(context);
    String word = keyword.getValue();
    EClassifier type = GrammarUtil.containingParserRule(keyword).getType().getClassifier();
    if (site.block() != null && word.equals("cost")) {
      if (site.block() instanceof ServerBlock server
          && server.getEntries().stream().noneMatch(CostBlock.class::isInstance)) {
        accept(Stream.of(Templates.serverCosts()), LESS_LIKELY, acceptor);
      }
    } else if (Glossary.DECLARATIONS.containsKey(word)) {
      // A declaration may follow another on its line, but nobody wants that proposed.
      if (site.startsLine() && site.mayDeclare(type)) {
        accept(Stream.of(Templates.declaration(word)), USUAL, acceptor);
      }
    } else if (Glossary.KEYWORDS.containsKey(word) && site.takes(word)) {
      // A new line seldom goes on with the last.
      int priority = site.startsLine() ? UNLIKELY : LIKELIEST;
      accept(
          Stream.of(
              Templates.word(
                  phrase(keyword), CompletionItemKind.Keyword, Glossary.KEYWORDS.get(word))),
          word.equals("not") ? USUAL : priority,
          acceptor);
    }
  }

  /** With the keywords that must follow it, as in "decide at every event". */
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
    Site site = new Site(context);
    EClassifier type = GrammarUtil.findCurrentType(assignment);
    if (assignment.getTerminal() instanceof CrossReference reference) {
      references(GrammarUtil.getReference(reference, (EClass) type), site, acceptor);
      return;
    }
    switch (type.getName() + "." + assignment.getFeature()) {
      case "ValueEntry.key" -> accept(entries(site), USUAL, acceptor);
      case "Call.function" -> accept(functions(site), LESS_LIKELY, acceptor);
      case "Argument.name" -> accept(arguments(site), USUAL, acceptor);
      case "Builtin.word" -> {
        accept(observed(site), LIKELIEST, acceptor);
        accept(builtins(site), SHOP_VALUE, acceptor);
      }
      case "AttributeRef.attribute" -> {
        if (context.getPreviousModel() instanceof AttributeRef reference) {
          accept(attributes(reference.getOwner(), ""), USUAL, acceptor);
        }
      }
      case "SolveTask.method" ->
          accept(words(Glossary.METHODS, CompletionItemKind.EnumMember), USUAL, acceptor);
      default -> {}
    }
  }

  private void references(EReference feature, Site site, IIdeContentProposalAcceptor acceptor) {
    Class<?> referrer = feature.getContainerClass();
    Stream<Named> visible =
        Streams.stream(getScopeProvider().getScope(site.object(), feature).getAllElements())
            .map(description -> (Named) description.getEObjectOrProxy());
    if (referrer == AttributeRef.class) {
      if (site.operand() == Site.Operand.STATE) {
        accept(
            visible.flatMap(owner -> attributes(owner, owner.getName() + ".")),
            ATTRIBUTE,
            acceptor);
      }
    } else if (referrer == ServerRule.class) {
      accept(visible.map(MdpmProposalProvider::rule), USUAL, acceptor);
    } else if (referrer != ParamRef.class || site.takesNumber()) {
      // A param cannot be defined by itself.
      accept(
          visible
              .filter(named -> !EcoreUtil.isAncestor(named, site.object()))
              .map(MdpmProposalProvider::name),
          USUAL,
          acceptor);
    }
  }

  private static ContentAssistEntry rule(Named server) {
    String name = server.getName();
    return Templates.of(name, CompletionItemKind.Class, name + " on$0", "A rule for this server.");
  }

  private static ContentAssistEntry name(Named named) {
    CompletionItemKind kind =
        switch (Role.naming(named.eClass())) {
          case OBSERVATION -> CompletionItemKind.Struct;
          case POLICY -> CompletionItemKind.Interface;
          default -> CompletionItemKind.Constant;
        };
    return Templates.word(named.getName(), kind, Nodes.heading(named));
  }

  private static Stream<ContentAssistEntry> entries(Site site) {
    Block block = site.block();
    return block == null
        ? Stream.empty()
        : Place.of(block).entries().stream()
            .filter(kind -> kind.valueIn(block) == null)
            .map(Templates::entry);
  }

  private static Stream<ContentAssistEntry> functions(Site site) {
    return site.takesNumber()
        ? Glossary.FUNCTIONS.keySet().stream().map(Templates::function)
        : site.entry().stream()
            .flatMap(entry -> entry.distributions().stream())
            .flatMap(kind -> kind.forms().stream().map(form -> Templates.time(kind, form)));
  }

  /** Those that complete some form together with the ones given. */
  private static Stream<ContentAssistEntry> arguments(Site site) {
    Call call = EcoreUtil2.getContainerOfType(site.previous(), Call.class);
    return Stream.ofNullable(call)
        .flatMap(it -> Distribution.named(it.getFunction()).stream())
        .flatMap(kind -> Signatures.formsFor(kind, call).stream())
        .flatMap(form -> form.arguments().stream())
        .filter(argument -> argument.valueIn(call) == null)
        .map(Templates::argument);
  }

  /** In a policy under an observation, the values that it shows. */
  private static Stream<ContentAssistEntry> observed(Site site) {
    PolicyBlock policy = EcoreUtil2.getContainerOfType(site.object(), PolicyBlock.class);
    if (site.operand() != Site.Operand.STATE || policy == null || policy.getObservation() == null) {
      return Stream.empty();
    }
    String note = "Shown by " + policy.getObservation().getName() + ".";
    return policy.getObservation().getValues().stream()
        .map(value -> Templates.word(Spans.text(value), CompletionItemKind.Variable, note));
  }

  private static Stream<ContentAssistEntry> builtins(Site site) {
    return switch (site.operand()) {
      case STATE ->
          words(Glossary.BUILTINS, CompletionItemKind.Variable)
              .filter(word -> Glossary.builtin(word.getLabel()) instanceof Expression.ShopValue);
      case STATUS ->
          words(Glossary.BUILTINS, CompletionItemKind.EnumMember)
              .filter(
                  word -> Glossary.builtin(word.getLabel()) instanceof Expression.StatusConstant);
      default -> Stream.empty();
    };
  }

  /** All of them where the owner is not known. */
  private static Stream<ContentAssistEntry> attributes(@Nullable Named owner, String prefix) {
    Collection<String> words =
        owner instanceof ServerBlock server
            ? Glossary.attributesOf(server)
            : Glossary.ATTRIBUTES.keySet();
    return words.stream()
        .filter(word -> !word.equals("starting"))
        .map(
            word ->
                Templates.word(
                    prefix + word, CompletionItemKind.Property, Glossary.ATTRIBUTES.get(word)));
  }

  private static Stream<ContentAssistEntry> words(
      Map<String, String> glossary, CompletionItemKind kind) {
    return glossary.entrySet().stream()
        .map(each -> Templates.word(each.getKey(), kind, each.getValue()));
  }

  private static void accept(
      Stream<ContentAssistEntry> entries, int priority, IIdeContentProposalAcceptor acceptor) {
    entries.forEach(entry -> acceptor.accept(entry, priority));
  }
}
