package org.mdp.dsl.internal.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Named;

/** Where the parts of a parsed model stand in its text. */
public final class Spans {
  private Spans() {}

  /** Returns an object's span, without the comments and white space around it. */
  public static Span of(EObject object) {
    return of(NodeModelUtils.getNode(object));
  }

  /** Returns the first value of a feature, or the whole object where the feature is not written. */
  public static Span of(EObject object, EStructuralFeature feature) {
    return of(object, feature, 0);
  }

  public static Span of(EObject object, EStructuralFeature feature, int position) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
    return position < nodes.size() ? of(nodes.get(position)) : of(object);
  }

  public static Span of(INode node) {
    org.eclipse.xtext.util.ITextRegion region = node.getTextRegion();
    return new Span(region.getOffset(), region.getLength());
  }

  /** Returns the span of the name, or of the keyword for machines that have none. */
  public static Span name(Named named) {
    return named.getName() == null ? head(named) : of(named, MdpmPackage.Literals.NAMED__NAME);
  }

  /** Returns the first token: a declaration's keyword, an entry's key or a call's function. */
  public static Span head(EObject object) {
    for (ILeafNode leaf : NodeModelUtils.getNode(object).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return of(leaf);
      }
    }
    return of(object);
  }

  /** Returns an object as it is written. */
  public static String text(EObject object) {
    return text(object, of(object));
  }

  /** Returns a stretch of the text that an object stands in. */
  public static String text(EObject object, Span span) {
    return wholeText(object).substring(span.offset(), span.end());
  }

  public static String wholeText(EObject object) {
    return NodeModelUtils.getNode(EcoreUtil.getRootContainer(object)).getRootNode().getText();
  }

  /** Returns the line ending that a text uses first. */
  public static String lineBreak(String text) {
    Matcher first = Pattern.compile("\r\n?|\n").matcher(text);
    return first.find() ? first.group() : "\n";
  }
}
