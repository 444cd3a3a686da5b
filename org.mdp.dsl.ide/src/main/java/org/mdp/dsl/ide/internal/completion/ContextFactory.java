package org.mdp.dsl.ide.internal.completion;

import com.google.common.collect.Streams;
import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.GrammarParser;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Model;

/**
 * Asks the generated content-assist parser what may follow a place, and finds the object there.
 *
 * <p>Xtext's own factory parses from the start of the file, so one error would spoil all completion
 * below it. It also takes the objects as they parse with the half-typed word among them.
 */
final class ContextFactory {
  /** This is the name that takes the place of the word that is being typed. */
  static final String PLACEHOLDER = "_";

  @Inject private IContentAssistParser parser;
  @Inject private FollowElementComputer follows;
  @Inject private Provider<ContentAssistContext.Builder> builders;

  /**
   * Makes the context. Its current model is the object that a name at the cursor would be part of.
   *
   * @param hasValue whether the typed word is followed by its value already
   */
  ContentAssistContext create(Source source, Span typed, boolean hasValue) {
    ParsedModel draft = draft(source, typed, PLACEHOLDER);
    ILeafNode last = Streams.findLast(Nodes.upTo(draft, typed.offset())).orElse(null);
    String input = last == null ? "" : leadingUpTo(last, source);
    Set<AbstractElement> next = new LinkedHashSet<>();
    follows.computeFollowElements(parser.getFollowElements(input, false), next);
    if (!hasValue
        && next.contains(GrammarParser.GRAMMAR.getValueEntryAccess().getKeyAssignment_0())) {
      // Without a value of its own, the new entry would take the next entry's key for one.
      draft = draft(source, typed, PLACEHOLDER + " 0");
    }
    Model model = draft.model();
    ContentAssistContext.Builder context =
        builders
            .get()
            .setRootModel(model)
            .setRootNode(draft.getRootNode())
            .setOffset(typed.offset())
            .setLastCompleteNode(last)
            .setPreviousModel(Nodes.objectBefore(draft, typed.offset()).orElse(model))
            .setCurrentModel(Nodes.objectBefore(draft, typed.offset() + 1).orElse(model));
    next.forEach(context::accept);
    return context.toContext();
  }

  /**
   * Parses the text with the placeholder. An earlier line of the block that has an error is left
   * out, since it could derail the parser.
   */
  private static ParsedModel draft(Source source, Span typed, String placeholder) {
    ParsedModel draft =
        ModelParser.parse(Fix.replace(typed, placeholder + " ").applyTo(source.readable().text()));
    Lines lines = source.lines();
    for (Problem error : draft.problems()) {
      int fault = Math.min(error.span().offset(), typed.offset());
      int line =
          lines.line(Streams.findLast(Nodes.upTo(draft, fault)).map(INode::getOffset).orElse(0));
      Optional<Span> entries =
          Nodes.upTo(draft, fault)
              .filter(leaf -> leaf.getOffset() >= lines.start(line))
              .filter(leaf -> !(lineOf(Nodes.objectOf(leaf)) instanceof Declaration))
              .findFirst()
              .map(leaf -> new Span(leaf.getOffset(), lines.end(line) - leaf.getOffset()));
      if (fault < typed.offset() && lines.end(line) < typed.offset() && entries.isPresent()) {
        String blank = entries.get().in(draft.text()).replaceAll("[^{}]", " ");
        draft = ModelParser.parse(Fix.replace(entries.get(), blank).applyTo(draft.text()));
      }
    }
    return draft;
  }

  /**
   * Returns the text of a declaration up to one of its leaves. Earlier entries and rules are left
   * out, with any errors in them. Each token has a plain form that the generated lexer reads as
   * ours does.
   */
  private static String leadingUpTo(ILeafNode last, Source source) {
    EObject object = Nodes.objectOf(last);
    EObject declaration = object;
    while (declaration.eContainer() != null && !(declaration.eContainer() instanceof Model)) {
      declaration = declaration.eContainer();
    }
    Set<Integer> kept = new HashSet<>(Set.of(last.getTotalOffset()));
    for (ILeafNode leaf : NodeModelUtils.getNode(declaration).getLeafNodes()) {
      if (Nodes.isParsed(leaf) && EcoreUtil.isAncestor(lineOf(Nodes.objectOf(leaf)), object)) {
        kept.add(leaf.getTotalOffset());
      }
    }
    return source.tokens().stream()
        .filter(token -> token.offset() <= last.getTotalOffset() && kept.contains(token.offset()))
        .map(
            token ->
                switch (token.kind()) {
                  case NAME -> "_ ";
                  case NUMBER -> "0 ";
                  case STRING -> "'' ";
                  default -> token.text() + " ";
                })
        .collect(Collectors.joining());
  }

  /** Returns the entry, rule or declaration that an object is part of. */
  private static EObject lineOf(EObject part) {
    return part instanceof Expr || part instanceof Argument ? lineOf(part.eContainer()) : part;
  }
}
