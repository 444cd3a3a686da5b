package org.mdp.dsl.internal.xtext;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.model.MdpmPackage;
import org.mdp.dsl.internal.model.Model;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.ParsedModel;

/** Reports what {@link Analysis} finds, with its quick fixes as the data of each issue. */
public class MdpmValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(MdpmPackage.eINSTANCE);
  }

  @Check
  public void checkModel(Model model) {
    XtextResource resource = (XtextResource) model.eResource();
    ParsedModel parsed = (ParsedModel) resource.getParseResult();
    for (Problem problem : Analysis.of(parsed, location(resource.getURI()), Map.of()).problems()) {
      Span span = problem.span();
      String[] data = Fix.toIssueData(problem.fixes());
      if (problem.isError()) {
        acceptError(
            problem.message(), model, span.offset(), span.length(), problem.code().id(), data);
      } else {
        acceptWarning(
            problem.message(), model, span.offset(), span.length(), problem.code().id(), data);
      }
    }
  }

  /** The file of a resource; null for one that has none, such as an unsaved new file. */
  public static @Nullable Path location(URI uri) {
    if (!uri.isFile()) {
      return null;
    }
    try {
      // This way keeps the bytes of the name, which a locale without accents could not spell.
      return Path.of(java.net.URI.create(uri.toString()));
    } catch (IllegalArgumentException notEscaped) {
      try {
        return Path.of(uri.toFileString());
      } catch (InvalidPathException e) {
        return null;
      }
    }
  }
}
