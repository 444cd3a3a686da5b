package org.mdp.dsl.internal.xtext;

import com.google.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;

/** Reports what {@link Analysis} finds, with its quick fixes as the data of each issue. */
public class MdpmValidator extends AbstractDeclarativeValidator {
  @Inject private MdpmSerializer serializer;

  @Override
  protected List<EPackage> getEPackages() {
    return List.of(MdpmPackage.eINSTANCE);
  }

  /** A model is checked in whatever resource it is, or in none. */
  @Override
  public boolean isLanguageSpecific() {
    return false;
  }

  @Check
  public void checkModel(Model model) {
    ParsedModel parsed;
    try {
      parsed = serializer.parsed(model);
    } catch (MdpmSerializer.UnwritableException e) {
      acceptError(e.getMessage(), e.object, null, INSIGNIFICANT_INDEX, Code.SYNTAX.id());
      return;
    }
    Set<String> listed = new HashSet<>();
    if (model.eResource() != null) {
      model.eResource().getErrors().forEach(error -> listed.add(error.getMessage()));
    }
    for (Problem problem : Analysis.of(parsed, MdpmResource.location(model), Map.of()).problems()) {
      if (!listed.contains(problem.message())) {
        report(problem, model, parsed);
      }
    }
  }

  private void report(Problem problem, Model model, ParsedModel parsed) {
    Span span = problem.span();
    String message = problem.message();
    String code = problem.code().id();
    String[] fixes = Fix.toIssueData(problem.fixes());
    boolean hasText = parsed.model().equals(model);
    if (hasText && problem.isError()) {
      acceptError(message, model, span.offset(), span.length(), code, fixes);
    } else if (hasText) {
      acceptWarning(message, model, span.offset(), span.length(), code, fixes);
    } else if (problem.isError()) {
      acceptError(message, objectAt(span, model, parsed), null, INSIGNIFICANT_INDEX, code);
    } else {
      acceptWarning(message, objectAt(span, model, parsed), null, INSIGNIFICANT_INDEX, code);
    }
  }

  /** Returns the object of an edited model that a span of its text was written from. */
  private static EObject objectAt(Span span, Model model, ParsedModel parsed) {
    INode leaf = NodeModelUtils.findLeafNodeAtOffset(parsed.getRootNode(), span.offset());
    EObject read = span.length() == 0 ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
    for (; read != null && read.eContainer() != null; read = read.eContainer()) {
      try {
        EObject same =
            EcoreUtil.getEObject(model, EcoreUtil.getRelativeURIFragmentPath(null, read));
        if (same != null && Spans.of(read).end() >= span.end()) {
          return same;
        }
      } catch (IllegalArgumentException ignored) {
        // A negative number reads back as a sign and a number, so its container is tried next.
      }
    }
    return model;
  }
}
