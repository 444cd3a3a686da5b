package org.mdp.dsl.ui.internal.document;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between the protocol's positions and Eclipse's offsets. Both count UTF-16 units. */
public final class Places {
  private Places() {}

  /** A position past the end of its line, or of the text, means that end. */
  public static int offset(IDocument document, Position position) {
    try {
      IRegion line = document.getLineInformation(position.getLine());
      return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
    } catch (BadLocationException e) {
      return document.getLength();
    }
  }

  public static IRegion region(IDocument document, Range range) {
    int start = offset(document, range.getStart());
    return new Region(start, Math.max(0, offset(document, range.getEnd()) - start));
  }

  public static Position position(IDocument document, int offset) {
    try {
      int line = document.getLineOfOffset(offset);
      return new Position(line, offset - document.getLineOffset(line));
    } catch (BadLocationException e) {
      return new Position(document.getNumberOfLines(), 0);
    }
  }

  /**
   * Returns the letters, digits and underscores around an offset, or nothing where there are none.
   */
  public static IRegion word(IDocument document, int offset) {
    String text = document.get();
    int start = Math.min(offset, text.length());
    int end = start;
    while (start > 0 && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Region(start, end - start);
  }

  public static String text(IDocument document, IRegion region) {
    try {
      return document.get(region.getOffset(), region.getLength());
    } catch (BadLocationException e) {
      return "";
    }
  }

  /** Returns the blanks that start the line of an offset, as far as that offset. */
  public static String indentation(IDocument document, int offset) {
    int column = position(document, offset).getCharacter();
    String before = text(document, new Region(offset - column, column));
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  public static int end(IRegion region) {
    return region.getOffset() + region.getLength();
  }
}
