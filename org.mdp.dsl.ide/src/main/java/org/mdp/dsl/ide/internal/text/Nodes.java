package org.mdp.dsl.ide.internal.text;

import com.google.common.collect.Streams;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;

/** Questions to the node model, which must also be answered where a declaration is unfinished. */
public final class Nodes {
  private Nodes() {}

  /**
   * Tells whether the grammar has a place for a leaf: it is not hidden, nor skipped after an error.
   */
  public static boolean isParsed(ILeafNode leaf) {
    return !leaf.isHidden() && leaf.getGrammarElement() instanceof AbstractElement;
  }

  public static EObject objectOf(INode node) {
    return NodeModelUtils.findActualSemanticObjectFor(node);
  }

  /**
   * Returns the assignment that takes a leaf's text as its value, directly or through a rule for
   * names.
   */
  static @Nullable Assignment assignmentOf(ILeafNode leaf) {
    INode node = leaf;
    while (GrammarUtil.isDatatypeRule(GrammarUtil.containingParserRule(node.getGrammarElement()))) {
      node = node.getParent();
    }
    return GrammarUtil.containingAssignment(node.getGrammarElement());
  }

  /** Returns the leaves that start before an offset and are not hidden. */
  public static Stream<ILeafNode> upTo(ParsedModel parsed, int offset) {
    return Streams.stream(parsed.getRootNode().getLeafNodes())
        .takeWhile(leaf -> leaf.getTotalOffset() < offset)
        .filter(leaf -> !leaf.isHidden());
  }

  /** Returns the object that the last of those leaves is part of. */
  public static Optional<EObject> objectBefore(ParsedModel parsed, int offset) {
    return Streams.findLast(upTo(parsed, offset)).map(Nodes::objectOf);
  }

  /** Returns the offsets at which an object itself, not a part of it, has a keyword or sign. */
  public static IntStream offsetsOf(String keyword, EObject object) {
    return Streams.stream(NodeModelUtils.getNode(object).getLeafNodes())
        .filter(
            leaf -> leaf.getGrammarElement() instanceof Keyword it && it.getValue().equals(keyword))
        .filter(leaf -> objectOf(leaf).equals(object))
        .mapToInt(ILeafNode::getTotalOffset);
  }

  /** Returns a declaration's first line, up to its block. */
  public static String heading(EObject declaration) {
    return Spans.text(declaration).split("[{\r\n]", 2)[0].strip();
  }
}
