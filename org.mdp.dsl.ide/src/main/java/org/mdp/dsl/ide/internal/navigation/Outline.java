package org.mdp.dsl.ide.internal.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mdp.dsl.ide.internal.text.Section;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.ValueEntry;

/** A model's declarations with their parts. One that is unfinished keeps its place. */
public final class Outline {
  private static final int LONGEST_DETAIL = 60;

  private final Source source;
  private final UnaryOperator<SymbolKind> shown;

  private Outline(Source source, UnaryOperator<SymbolKind> shown) {
    this.shown = shown;
    this.source = source;
  }

  /** As a tree, or for a client that shows none as the list of declarations. */
  public static List<Either<SymbolInformation, DocumentSymbol>> of(
      Source source, boolean tree, UnaryOperator<SymbolKind> shown) {
    return new Outline(source, shown)
        .declarations().stream()
            .map(
                symbol ->
                    tree
                        ? Either.<SymbolInformation, DocumentSymbol>forRight(symbol)
                        : Either.<SymbolInformation, DocumentSymbol>forLeft(flat(source, symbol)))
            .toList();
  }

  @SuppressWarnings("deprecation") // It is the only form that such a client reads.
  private static SymbolInformation flat(Source source, DocumentSymbol symbol) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), new Location(source.uri(), symbol.getRange()));
  }

  private List<DocumentSymbol> declarations() {
    Map<Integer, Declaration> parsed = new HashMap<>();
    for (Declaration declaration : Declarations.of(source.parsed().model(), Declaration.class)) {
      parsed.put(Spans.of(declaration).offset(), declaration);
    }
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Section section : source.words().sections()) {
      Word title = section.subject().orElse(section.keyword());
      DocumentSymbol symbol = symbol(title.name(), kind(section), section.span(), title.span());
      Declaration declaration = parsed.get(section.span().offset());
      symbol.setDetail(detail(section, title));
      symbol.setChildren(declaration == null ? List.of() : parts(declaration));
      symbols.add(symbol);
    }
    return symbols;
  }

  private static SymbolKind kind(Section section) {
    return switch (section.keyword().name()) {
      case "model" -> SymbolKind.Namespace;
      case "param" -> SymbolKind.Constant;
      case "server" -> SymbolKind.Class;
      case "observation" -> SymbolKind.Struct;
      case "policy" -> SymbolKind.Interface;
      case "solve", "evaluate" -> SymbolKind.Event;
      case "sweep" -> SymbolKind.Array;
      default -> SymbolKind.Object;
    };
  }

  /** Its first line without the title, such as "solve observing board". */
  private String detail(Section section, Word title) {
    String rest =
        source.text(title.span().after().to(section.span().after())).split("[{\r\n]", 2)[0];
    boolean saysKind = !section.is("param") && section.subject().isPresent();
    return brief((saysKind ? section.keyword().name() : "") + rest);
  }

  private List<DocumentSymbol> parts(EObject owner) {
    if (owner instanceof Block block) {
      return block.getEntries().stream().map(this::entry).toList();
    } else if (owner instanceof PolicyBlock policy) {
      return policy.getRules().stream().map(this::line).toList();
    } else if (owner instanceof ObservationBlock observation) {
      return observation.getValues().stream().map(this::line).toList();
    }
    return List.of();
  }

  private DocumentSymbol entry(Entry entry) {
    Span key = Spans.head(entry);
    SymbolKind kind = entry instanceof Block ? SymbolKind.Object : SymbolKind.Property;
    DocumentSymbol symbol = symbol(source.text(key), kind, Spans.of(entry), key);
    symbol.setChildren(parts(entry));
    if (entry instanceof ValueEntry setting) {
      symbol.setDetail(brief(Spans.text(setting.getValue())));
    }
    return symbol;
  }

  private DocumentSymbol line(EObject part) {
    return symbol(brief(Spans.text(part)), SymbolKind.Field, Spans.of(part), Spans.of(part));
  }

  private DocumentSymbol symbol(String name, SymbolKind kind, Span whole, Span title) {
    return new DocumentSymbol(name, shown.apply(kind), source.range(whole), source.range(title));
  }

  private static String brief(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_DETAIL
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_DETAIL)) + "...";
  }
}
