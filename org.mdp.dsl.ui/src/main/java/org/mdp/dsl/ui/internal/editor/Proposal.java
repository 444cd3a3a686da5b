package org.mdp.dsl.ui.internal.editor;

import java.util.Objects;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.Edits;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.support.Plugin;

/** One completion. A snippet becomes a template, with fields that Tab steps through. */
final class Proposal
    implements PlainProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final CompletionItem item;
  private final String source;
  private final int start;

  /** This is all that is proposed here. */
  private final Set<String> words;

  /** So much of the text after the caret is replaced too. */
  private final int tail;

  private IRegion selection;

  Proposal(IDocument document, CompletionItem item, Set<String> words, int caret) {
    this.words = words;
    this.item = item;
    TextEdit edit = item.getTextEdit().getLeft();
    IRegion replaced = Places.region(document, edit.getRange());
    source = edit.getNewText();
    start = replaced.getOffset();
    tail = Math.max(0, Places.end(replaced) - caret);
    selection = new Region(caret, 0);
  }

  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    if (caret < start) {
      return false;
    }
    String typed = Places.text(document, new Region(start, caret - start));
    return item.getLabel().regionMatches(true, 0, typed, 0, typed.length());
  }

  /** Tells whether a word is begun, and is not whole as it stands. */
  boolean finishesWord(IDocument document, int caret) {
    return caret > start
        && validate(document, caret, null)
        && !words.contains(Places.text(document, new Region(start, caret - start)));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int modifiers, int caret) {
    IDocument document = viewer.getDocument();
    String indented =
        source
            .replace("\t", Indenter.STEP)
            .replace("\n", "\n" + Places.indentation(document, start));
    String text = Edits.withLineEndsOf(document, indented);
    Snippet snippet =
        item.getInsertTextFormat() == InsertTextFormat.Snippet
            ? Snippet.parse(text)
            : Snippet.plain(text);
    try {
      document.replace(start, caret + tail - start, snippet.text());
      selection = new Region(start + snippet.exit(), 0);
      if (!snippet.stops().tailMap(1).isEmpty()) {
        enterFields(viewer, snippet);
      }
    } catch (BadLocationException e) {
      Plugin.log().error("A completion did not fit its document.", e);
    }
  }

  private void enterFields(ITextViewer viewer, Snippet snippet) throws BadLocationException {
    LinkedModeModel fields = new LinkedModeModel();
    for (var stop : snippet.stops().tailMap(1).entrySet()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      for (IRegion place : stop.getValue()) {
        int order = group.isEmpty() ? stop.getKey() : LinkedPositionGroup.NO_STOP;
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(), start + place.getOffset(), place.getLength(), order));
      }
      fields.addGroup(group);
    }
    fields.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(fields, viewer);
    mode.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
    mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    mode.enter();
    selection = mode.getSelectedRegion();
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("Eclipse applies this proposal through its viewer");
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(selection.getOffset(), selection.getLength());
  }

  @Override
  public StyledString getStyledDisplayString() {
    // A template's detail is what it inserts, which starts with its word.
    String shown = Objects.requireNonNullElse(item.getDetail(), item.getLabel());
    int word = item.getDetail() == null ? shown.length() : shown.split("[ (]", 2)[0].length();
    return new StyledString(shown.substring(0, word))
        .append(shown.substring(word), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return item.getDocumentation() == null
        ? null
        : Markdown.escaped(item.getDocumentation().getLeft());
  }

  /** The Generic Editor's own pop-up would not wrap the explanation. */
  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int caret) {
    return item.getLabel();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int caret) {
    return start;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
