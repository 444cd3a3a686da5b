package org.mdp.dsl.ui.internal.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.graphics.Point;
import org.mdp.dsl.ui.internal.document.Edits;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.Places;

/** Comments the selected lines out, or back in if all of them are comments. */
public final class CommentHandler extends EditHandler {
  private static final String MARK = "//";

  @Override
  void edit(OpenModel model, ITextViewer viewer) {
    IDocument document = model.document();
    Point selected = viewer.getSelectedRange();
    int lineStart = selected.x - model.position(selected.x).getCharacter();
    int following = document.getLength() - selected.x - selected.y;
    Edits.apply(document, toggle(document, new Region(selected.x, selected.y)));
    if (selected.y > 0) {
      // The same lines stay selected, so that the key takes them back.
      viewer.setSelectedRange(lineStart, Math.max(0, document.getLength() - following - lineStart));
    }
  }

  static List<TextEdit> toggle(IDocument document, IRegion selection) {
    int first = Places.position(document, selection.getOffset()).getLine();
    // A selection that ends at the start of a line does not take that line in.
    int lastOffset = Math.max(selection.getOffset(), Places.end(selection) - 1);
    List<Line> lines =
        IntStream.rangeClosed(first, Places.position(document, lastOffset).getLine())
            .mapToObj(number -> Line.of(document, number))
            .filter(line -> !line.text().isBlank())
            .toList();
    if (lines.stream().allMatch(line -> line.text().startsWith(MARK, line.indent()))) {
      return lines.stream().map(Line::uncomment).toList();
    }
    int column = lines.stream().mapToInt(Line::indent).min().orElseThrow();
    return lines.stream().map(line -> line.replace(column, 0, MARK + " ")).toList();
  }

  private record Line(int number, String text) {
    static Line of(IDocument document, int number) {
      Range whole = new Range(new Position(number, 0), new Position(number, Integer.MAX_VALUE));
      return new Line(number, Places.text(document, Places.region(document, whole)));
    }

    int indent() {
      return text.length() - text.stripLeading().length();
    }

    TextEdit uncomment() {
      return replace(indent(), MARK.length() + (text.startsWith(MARK + " ", indent()) ? 1 : 0), "");
    }

    TextEdit replace(int column, int length, String with) {
      return new TextEdit(
          new Range(new Position(number, column), new Position(number, column + length)), with);
    }
  }
}
