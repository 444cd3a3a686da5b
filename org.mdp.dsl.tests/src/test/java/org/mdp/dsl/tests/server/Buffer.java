package org.mdp.dsl.tests.server;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An open document with a cursor. It counts positions by itself, not as the server does. */
final class Buffer {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  final String uri;
  final TextDocumentIdentifier id;
  final TextDocumentService service;
  private final Editor editor;
  private String text = "";
  private int cursor;
  private int version = 1;

  Buffer(Editor editor, String uri, String marked) {
    this.editor = editor;
    this.uri = uri;
    id = new TextDocumentIdentifier(uri);
    service = editor.server.getTextDocumentService();
    take(marked);
    service.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "mdpm", version, text)));
  }

  private void take(String marked) {
    text = marked.replace("|", "");
    cursor = marked.contains("|") ? marked.indexOf('|') : text.length();
  }

  String text() {
    return text;
  }

  Position cursor() {
    return position(cursor);
  }

  Range whole() {
    return new Range(position(0), position(text.length()));
  }

  /** Puts the cursor at the '|' of a passage of the text. */
  Buffer at(String marked) {
    int start = text.indexOf(marked.replace("|", ""));
    if (start < 0) {
      throw new AssertionError("not in the text: " + marked);
    }
    cursor = start + marked.indexOf('|');
    return this;
  }

  Buffer type(String marked) {
    take(marked);
    change(new TextDocumentContentChangeEvent(text));
    return this;
  }

  /** Sends them as changes of ranges. */
  Buffer apply(List<? extends TextEdit> edits) {
    List<TextEdit> lastFirst = new ArrayList<>(edits);
    lastFirst.sort(Comparator.comparingInt(edit -> -offset(edit.getRange().getStart())));
    for (TextEdit edit : lastFirst) {
      Range range = edit.getRange();
      text =
          text.substring(0, offset(range.getStart()))
              + edit.getNewText()
              + text.substring(offset(range.getEnd()));
      change(new TextDocumentContentChangeEvent(range, edit.getNewText()));
    }
    return this;
  }

  Buffer apply(WorkspaceEdit edit) {
    return apply(edit.getChanges().get(uri));
  }

  private void change(TextDocumentContentChangeEvent change) {
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, ++version), List.of(change)));
  }

  void close() {
    service.didClose(new DidCloseTextDocumentParams(id));
  }

  /** The next that are published for the present text. */
  List<Diagnostic> diagnostics() {
    return Inbox.next(
            editor.inbox.diagnostics(uri), sent -> Objects.equals(sent.getVersion(), version))
        .getDiagnostics();
  }

  List<String> codes() {
    return diagnostics().stream().map(found -> found.getCode().getLeft()).toList();
  }

  List<CompletionItem> completions() {
    return Editor.await(service.completion(new CompletionParams(id, cursor())))
        .getRight()
        .getItems();
  }

  List<String> labels() {
    return completions().stream().map(CompletionItem::getLabel).toList();
  }

  CompletionItem completion(String label) {
    return completions().get(labels().indexOf(label));
  }

  SignatureHelp signatures() {
    return Editor.await(service.signatureHelp(new SignatureHelpParams(id, cursor())));
  }

  String hover() {
    Hover hover = Editor.await(service.hover(new HoverParams(id, cursor())));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  List<CodeAction> fixes() {
    CodeActionParams params = new CodeActionParams(id, whole(), new CodeActionContext(List.of()));
    return Editor.await(service.codeAction(params)).stream().map(Either::getRight).toList();
  }

  List<Range> definition() {
    return Editor.await(service.definition(new DefinitionParams(id, cursor()))).getLeft().stream()
        .map(Location::getRange)
        .toList();
  }

  List<Range> references(boolean withDeclaration) {
    ReferenceParams params =
        new ReferenceParams(id, cursor(), new ReferenceContext(withDeclaration));
    return Editor.await(service.references(params)).stream().map(Location::getRange).toList();
  }

  List<DocumentHighlight> highlights() {
    return List.copyOf(
        Editor.await(service.documentHighlight(new DocumentHighlightParams(id, cursor()))));
  }

  WorkspaceEdit rename(String name) {
    return Editor.await(service.rename(new RenameParams(id, cursor(), name)));
  }

  List<? extends TextEdit> format() {
    return Editor.await(
        service.formatting(new DocumentFormattingParams(id, new FormattingOptions(4, true))));
  }

  List<Either<SymbolInformation, DocumentSymbol>> outline() {
    return Editor.await(service.documentSymbol(new DocumentSymbolParams(id)));
  }

  List<FoldingRange> folds() {
    return Editor.await(service.foldingRange(new FoldingRangeRequestParams(id)));
  }

  List<Command> lenses() {
    return Editor.await(service.codeLens(new CodeLensParams(id))).stream()
        .map(CodeLens::getCommand)
        .toList();
  }

  List<String> lensTitles() {
    return lenses().stream().map(Command::getTitle).toList();
  }

  /** Each as "text:type". */
  List<String> colours() {
    List<String> types =
        editor.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    List<Integer> data =
        Editor.await(service.semanticTokensFull(new SemanticTokensParams(id))).getData();
    List<String> colours = new ArrayList<>();
    Position at = new Position(0, 0);
    for (int i = 0; i < data.size(); i += 5) {
      int column = data.get(i + 1) + (data.get(i) == 0 ? at.getCharacter() : 0);
      at = new Position(at.getLine() + data.get(i), column);
      int start = offset(at);
      colours.add(
          text.substring(start, start + data.get(i + 2)) + ":" + types.get(data.get(i + 3)));
    }
    return colours;
  }

  JsonObject execute(String command) {
    return editor.execute(command, Map.of("uri", uri));
  }

  String text(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  Position position(int offset) {
    List<MatchResult> ends = LINE_END.matcher(text.substring(0, offset)).results().toList();
    return new Position(
        ends.size(), offset - (ends.isEmpty() ? 0 : ends.get(ends.size() - 1).end()));
  }

  int offset(Position position) {
    int line = position.getLine();
    int start =
        line == 0
            ? 0
            : LINE_END.matcher(text).results().skip(line - 1L).findFirst().orElseThrow().end();
    return start + position.getCharacter();
  }
}
