package org.mdp.dsl.ide.internal.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Param;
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

  /**
   * Returns the symbols as a tree, or as a list of declarations for a client that shows no tree.
   */
  public static List<Either<SymbolInformation, DocumentSymbol>> of(
      Source source, boolean tree, UnaryOperator<SymbolKind> shown) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (Declaration declaration : source.declarations()) {
      DocumentSymbol symbol = new Outline(source, shown).declaration(declaration);
      symbols.add(tree ? Either.forRight(symbol) : Either.forLeft(flat(source, symbol)));
    }
    return symbols;
  }

  @SuppressWarnings("deprecation") // It is the only form that such a client reads.
  private static SymbolInformation flat(Source source, DocumentSymbol symbol) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), new Location(source.uri(), symbol.getRange()));
  }

  private DocumentSymbol declaration(Declaration declaration) {
    Optional<Word> subject = source.words().subject(declaration);
    Span keyword = Spans.head(declaration);
    Span title = subject.map(Word::span).orElse(keyword);
    Span whole = Spans.of(declaration);
    DocumentSymbol symbol = symbol(source.text(title), kind(declaration), whole, title);
    // Its first line without the title, such as "solve observing board".
    String rest = source.text(title.after().to(whole.after())).split("[{\r\n]", 2)[0];
    boolean saysKind = subject.isPresent() && !(declaration instanceof Param);
    symbol.setDetail(brief((saysKind ? source.text(keyword) : "") + rest));
    symbol.setChildren(parts(declaration));
    return symbol;
  }

  private static SymbolKind kind(Declaration declaration) {
    return switch (declaration.eClass().getClassifierID()) {
      case MdpmPackage.HEADER -> SymbolKind.Namespace;
      case MdpmPackage.PARAM -> SymbolKind.Constant;
      case MdpmPackage.SERVER_BLOCK -> SymbolKind.Class;
      case MdpmPackage.OBSERVATION_BLOCK -> SymbolKind.Struct;
      case MdpmPackage.POLICY_BLOCK -> SymbolKind.Interface;
      case MdpmPackage.SOLVE_TASK, MdpmPackage.EVALUATE_TASK -> SymbolKind.Event;
      case MdpmPackage.TIME_DECLARATION,
          MdpmPackage.MONEY_DECLARATION,
          MdpmPackage.DOWN_DECLARATION,
          MdpmPackage.HORIZON,
          MdpmPackage.REQUIRE_DECLARATION ->
          SymbolKind.Property;
      case MdpmPackage.SWEEP -> SymbolKind.Array;
      default -> SymbolKind.Object;
    };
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
    if (entry instanceof ValueEntry) {
      symbol.setDetail(brief(source.text(key.after().to(Spans.of(entry).after()))));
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
