package org.mdp.dsl.ide.internal.completion;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.inject.Inject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.model.Argument;

/** Proposes what may be typed at a place. The client filters by what has been typed. */
public final class Completion {
  @Inject private ContextFactory contexts;
  @Inject private IdeContentProposalProvider provider;

  /** Without snippets, templates come as plain text with their defaults. */
  public CompletionList at(Source source, Position position, boolean snippets) {
    int cursor = source.lines().offset(position);
    Token token =
        source.tokens().stream()
            .filter(each -> each.offset() < cursor && cursor <= each.end())
            .filter(each -> each.kind() != Token.Kind.SYMBOL)
            .findFirst()
            .orElse(null);
    Span typed = token == null ? new Span(cursor, 0) : token.span();
    List<ContentAssistEntry> entries = List.of();
    if (token == null || token.isWord()) {
      entries = replacing(source, typed, cursor);
    } else if (token.kind() == Token.Kind.STRING && cursor < token.end()) {
      typed = new Span(typed.offset() + 1, typed.length() - 2);
      entries = inQuotes(source, typed, cursor);
    }
    Map<String, CompletionItem> items = new LinkedHashMap<>();
    for (ContentAssistEntry entry : entries) {
      items.putIfAbsent(entry.getLabel(), item(entry, source, typed, snippets, items.size()));
    }
    // Being incomplete, the list is asked for at each key, and can go once the word is whole.
    return new CompletionList(true, List.copyOf(items.values()));
  }

  /** Returns the proposals that could replace the typed word, the likeliest first. */
  private List<ContentAssistEntry> replacing(Source source, Span typed, int cursor) {
    if (typed.end() > source.readable().text().length()) {
      return List.of();
    }
    boolean hasValue = isFollowedByItsValue(source, typed);
    ListMultimap<Integer, ContentAssistEntry> ranked =
        MultimapBuilder.treeKeys(Comparator.<Integer>reverseOrder()).arrayListValues().build();
    ContentAssistContext context = contexts.create(source, typed, hasValue);
    if (context.getPreviousModel() instanceof Argument argument && LogProposals.serves(argument)) {
      return LogProposals.of(argument, source, "").stream()
          .filter(text -> CharMatcher.anyOf("\"\r\n").matchesNoneOf(text))
          .map(text -> Templates.word('"' + text + '"', CompletionItemKind.Value, null))
          .toList();
    }
    provider.createProposals(
        List.of(context),
        new IIdeContentProposalAcceptor() {
          @Override
          public void accept(ContentAssistEntry entry, int priority) {
            if (hasValue && Templates.isTemplate(entry)) {
              entry.setLabel(entry.getLabel().split("[ (]", 2)[0]);
              entry.setProposal(entry.getLabel());
            }
            ranked.put(priority, entry);
          }

          @Override
          public boolean canAcceptMoreProposals() {
            return true;
          }
        });
    // After a whole word, Enter must start a line. Some clients would accept a proposal instead.
    String word = Names.canonical(source.text(typed));
    boolean isWhole =
        cursor == typed.end()
            && ranked.values().stream().anyMatch(entry -> entry.getProposal().equals(word));
    return isWhole ? List.of() : List.copyOf(ranked.values());
  }

  /** Where a word is corrected, a template would repeat what stands after it. */
  private static boolean isFollowedByItsValue(Source source, Span typed) {
    int lineEnd = source.lines().end(source.lines().line(typed.end()));
    return typed.length() > 0
        && source.tokens().stream()
            .filter(token -> token.offset() >= typed.end() && token.offset() < lineEnd)
            .findFirst()
            .filter(
                next ->
                    switch (next.kind()) {
                      case SYMBOL -> Set.of("(", "=", "{").contains(next.text());
                      case NAME -> source.lines().isFirstOnLine(typed.offset());
                      case NUMBER -> true;
                      default -> false;
                    })
            .isPresent();
  }

  private static List<ContentAssistEntry> inQuotes(Source source, Span inside, int cursor) {
    String typed = source.text().substring(inside.offset(), cursor);
    char quote = source.text().charAt(inside.offset() - 1);
    return Nodes.objectBefore(source.readable(), cursor).stream()
        .flatMap(text -> Stream.ofNullable(EcoreUtil2.getContainerOfType(text, Argument.class)))
        .flatMap(argument -> LogProposals.of(argument, source, typed).stream())
        .filter(text -> CharMatcher.anyOf(quote + "\r\n").matchesNoneOf(text))
        .map(text -> Templates.word(text, CompletionItemKind.Value, null))
        .toList();
  }

  private static CompletionItem item(
      ContentAssistEntry entry, Source source, Span replaced, boolean snippets, int rank) {
    CompletionItem item = new CompletionItem(entry.getLabel());
    String text = entry.getProposal();
    item.setInsertTextFormat(InsertTextFormat.PlainText);
    if (Templates.isTemplate(entry)) {
      item.setDetail(Templates.plainText(text).replaceAll("\\s+", " "));
      item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      text = snippets ? text : Templates.plainText(text);
    }
    item.setKind(CompletionItemKind.valueOf(entry.getKind()));
    item.setSortText(String.format(Locale.ROOT, "%05d", rank));
    item.setDocumentation(entry.getDocumentation());
    String lines = text.replace("\n", Spans.lineBreak(source.text()));
    item.setTextEdit(Either.forLeft(new TextEdit(source.range(replaced), lines)));
    return item;
  }
}
