package org.mdp.dsl.ide.internal.completion;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mdp.dsl.ide.internal.text.Expected;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;

/** Proposes what may be typed at a place. The client filters by what has been typed. */
public final class Completion {
  private final Source source;
  private final int cursor;
  private final boolean snippets;

  private Completion(Source source, int cursor, boolean snippets) {
    this.source = source;
    this.cursor = cursor;
    this.snippets = snippets;
  }

  /** Without snippets, templates come as plain text with their defaults. */
  public static CompletionList at(Source source, Position position, boolean snippets) {
    return new CompletionList(
        false, new Completion(source, source.lines().offset(position), snippets).items());
  }

  private List<CompletionItem> items() {
    Token token =
        source.tokens().stream()
            .filter(each -> each.offset() < cursor && cursor <= each.end())
            .findFirst()
            .orElse(null);
    if (token == null || token.kind() == Token.Kind.SYMBOL) {
      return replacing(new Span(cursor, 0));
    } else if (token.isWord()) {
      return replacing(token.span());
    }
    return token.kind() == Token.Kind.STRING && cursor < token.end() ? inQuotes(token) : List.of();
  }

  private List<CompletionItem> replacing(Span typed) {
    List<Expected> expected = source.words().expectedAt(typed.offset());
    // A declaration may follow another on its line, but nobody wants that proposed.
    boolean startsLine = source.lines().isFirstOnLine(typed.offset());
    Proposals proposals = new Proposals(source, typed);
    boolean wordOnly = isFollowedByItsValue(typed);
    return items(
        expected.stream()
            .filter(each -> startsLine || !(each instanceof Expected.NewDeclaration))
            // A new line seldom goes on with the last.
            .sorted(Comparator.comparing(each -> startsLine && each instanceof Expected.Keyword))
            .flatMap(proposals::of)
            .map(
                each ->
                    wordOnly
                        ? Proposal.word(each.keyword(), each.kind(), each.documentation())
                        : each)
            .toList(),
        typed);
  }

  /** Where a word is corrected, a template would repeat what stands after it. */
  private boolean isFollowedByItsValue(Span typed) {
    int lineEnd = source.lines().end(source.lines().line(cursor));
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

  private List<CompletionItem> inQuotes(Token text) {
    boolean namesData =
        Signatures.openCall(source, text.offset())
            .filter(call -> DistributionArgument.DATA.word().equals(call.argument()))
            .isPresent();
    Span inside = new Span(text.offset() + 1, text.text().length() - 2);
    String typed = source.text().substring(inside.offset(), cursor);
    return namesData ? items(DataFileNames.beside(source.file(), typed), inside) : List.of();
  }

  private List<CompletionItem> items(List<Proposal> proposals, Span replaced) {
    Map<String, CompletionItem> items = new LinkedHashMap<>();
    for (Proposal proposal : proposals) {
      items.putIfAbsent(proposal.label(), item(proposal, replaced, items.size()));
    }
    return List.copyOf(items.values());
  }

  private CompletionItem item(Proposal proposal, Span replaced, int rank) {
    boolean asSnippet = snippets && proposal.isTemplate();
    String text = asSnippet ? proposal.snippet() : proposal.plainText();
    CompletionItem item = new CompletionItem(proposal.label());
    item.setKind(proposal.kind());
    item.setSortText(String.format(Locale.ROOT, "%05d", rank));
    item.setInsertTextFormat(asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                source.range(replaced), text.replace("\n", Spans.lineBreak(source.text())))));
    if (proposal.isTemplate()) {
      item.setDetail(proposal.plainText().replaceAll("\\s+", " "));
    }
    if (!proposal.documentation().isEmpty()) {
      item.setDocumentation(proposal.documentation());
    }
    return item;
  }
}
