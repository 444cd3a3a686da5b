package org.mdp.dsl.ide.internal.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.mdp.dsl.ide.internal.text.Lines;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.syntax.Token;

/** Folds what stands in brackets, and comments of several lines. */
public final class Folding {
  private static final Set<String> OPENING = Set.of("{", "[", "(");
  private static final Set<String> CLOSING = Set.of("}", "]", ")");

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
    // A pair belongs to one node, so a bracket that is left open does not take another's end.
    Map<INode, Integer> open = new HashMap<>();
    for (ILeafNode leaf : source.readable().getRootNode().getLeafNodes()) {
      String sign = leaf.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
      int offset = leaf.getTotalOffset();
      if (OPENING.contains(sign)) {
        open.put(leaf.getParent(), lines.line(offset));
      } else if (CLOSING.contains(sign) && open.containsKey(leaf.getParent())) {
        // A closing bracket on a line of its own stays in sight.
        int last = lines.line(offset) - (lines.isFirstOnLine(offset) ? 1 : 0);
        ranges.add(new FoldingRange(open.remove(leaf.getParent()), last));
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
