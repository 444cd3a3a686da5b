package org.mdp.dsl.ide.internal.navigation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.syntax.Token;

/** Folds what stands in brackets, and comments of several lines. */
public final class Folding {
  private Folding() {}

  public static List<FoldingRange> of(Source source) {
    List<FoldingRange> ranges = new ArrayList<>(brackets(source));
    ranges.addAll(comments(source));
    ranges.removeIf(range -> range.getEndLine() <= range.getStartLine());
    ranges.sort(
        Comparator.comparingInt(FoldingRange::getStartLine)
            .thenComparingInt(range -> -range.getEndLine()));
    return ranges;
  }

  private static List<FoldingRange> brackets(Source source) {
    Lines lines = source.lines();
    List<FoldingRange> ranges = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : source.tokens()) {
      if (token.is("{") || token.is("[") || token.is("(")) {
        open.push(token);
      } else if ((token.is("}") || token.is("]") || token.is(")")) && !open.isEmpty()) {
        // A closing bracket on a line of its own stays in sight.
        int last = lines.line(token.offset()) - (lines.isFirstOnLine(token.offset()) ? 1 : 0);
        ranges.add(new FoldingRange(lines.line(open.pop().offset()), last));
      }
    }
    return ranges;
  }

  private static List<FoldingRange> comments(Source source) {
    Lines lines = source.lines();
    List<FoldingRange> ranges = new ArrayList<>();
    FoldingRange run = null;
    for (Token token : source.tokens()) {
      if (token.kind() != Token.Kind.COMMENT || !lines.isFirstOnLine(token.offset())) {
        run = null;
        continue;
      }
      int first = lines.line(token.offset());
      if (run == null || run.getEndLine() + 1 < first) {
        run = new FoldingRange(first, first);
        run.setKind(FoldingRangeKind.Comment);
        ranges.add(run);
      }
      run.setEndLine(lines.line(token.end()));
    }
    return ranges;
  }
}
