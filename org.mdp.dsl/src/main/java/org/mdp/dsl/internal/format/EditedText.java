package org.mdp.dsl.internal.format;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;

/**
 * Writes the tokens of an edited model. Tokens that were neighbours keep the text between them, no
 * comment is dropped, and only the gaps at an edit are laid out.
 */
public final class EditedText {
  private static final Pattern END_OF_LINE_COMMENT = Pattern.compile("[ \\t]*//[^\\r\\n]*");

  /** This is the position of a token that was not in the original text. */
  private static final int NEW = -2;

  private final String lineBreak;
  private final Map<INode, Integer> positions = new HashMap<>();

  /** It holds the text before each token of the original, and then the text after the last. */
  private final List<String> gaps = new ArrayList<>();

  private final List<Output> tokens = new ArrayList<>();
  private final BitSet kept = new BitSet();

  private record Output(String text, int position) {}

  /**
   * @param original null for a model that was built in memory
   */
  public EditedText(@Nullable INode original) {
    String text = original == null ? "" : original.getRootNode().getText();
    lineBreak = Spans.lineBreak(text);
    int end = 0;
    for (INode part : original == null ? List.<INode>of() : original.getRootNode().getChildren()) {
      // A declaration that broke off before its first part has no object, and is kept as a gap.
      boolean hasObject =
          Iterables.any(part.getAsTreeIterable(), node -> node.hasDirectSemanticElement());
      for (ILeafNode leaf : part.getLeafNodes()) {
        if (hasObject && !leaf.isHidden()) {
          positions.put(leaf, gaps.size());
          gaps.add(text.substring(end, leaf.getTotalOffset()));
          end = leaf.getTotalEndOffset();
        }
      }
    }
    gaps.add(text.substring(end));
  }

  /** Adds the next token, with the node that it comes from if it has one. */
  public void add(String text, @Nullable INode node) {
    int position = NEW;
    for (ILeafNode leaf : node == null ? List.<ILeafNode>of() : node.getLeafNodes()) {
      Integer original = positions.get(leaf);
      if (original != null && !kept.get(original)) {
        position = position == NEW ? original : position;
        kept.set(original);
      }
    }
    tokens.add(new Output(text, position));
  }

  public String text() {
    tokens.add(new Output("", gaps.size() - 1));
    kept.set(gaps.size() - 1);
    StringBuilder out = new StringBuilder();
    BitSet edited = new BitSet();
    int previous = -1;
    for (Output token : tokens) {
      int position = token.position;
      // A new token takes the place of one that was removed there.
      if (position == NEW && previous != NEW && !kept.get(previous + 1)) {
        position = previous + 1;
        kept.set(position);
      }
      int start = out.length();
      boolean neighbours = position == previous + 1;
      out.append(neighbours ? gaps.get(position) : between(previous, position));
      boolean startsLine = token.position == NEW && Layout.lineBreaks(out.substring(start)) > 0;
      edited.set(start, out.length(), !neighbours || startsLine);
      out.append(token.text);
      previous = position;
    }
    ParsedModel parsed = ModelParser.parse(out.toString());
    return parsed.problems().isEmpty() ? Layout.of(parsed, edited) : out.toString();
  }

  /**
   * Returns the comments at the end of one token's line, of removed tokens, and above the next
   * token.
   */
  private String between(int previous, int next) {
    List<String> parts = new ArrayList<>();
    if (previous >= 0) {
      parts.add(endOfLineComment(previous + 1));
    }
    int first = next == NEW ? 0 : kept.previousSetBit(next - 1) + 1;
    for (int at = first; at <= next; at++) {
      parts.add(gaps.get(at).substring(at == first ? endOfLineComment(at).length() : 0));
    }
    StringBuilder text = new StringBuilder();
    for (String part : parts.subList(0, parts.size() - (next == NEW ? 0 : 1))) {
      if (!part.isBlank()) {
        text.append(text.isEmpty() ? part.stripTrailing() : part.strip()).append(lineBreak);
      }
    }
    String last = next == NEW ? "" : parts.get(parts.size() - 1);
    // The line break after a comment is already written.
    text.append(text.isEmpty() ? last : last.replaceFirst("^[ \\t]*(\r\n?|\n)", ""));
    return text.isEmpty() ? " " : text.toString();
  }

  private String endOfLineComment(int gap) {
    Matcher comment = END_OF_LINE_COMMENT.matcher(gaps.get(gap));
    return gap > 0 && comment.lookingAt() ? comment.group() : "";
  }
}
