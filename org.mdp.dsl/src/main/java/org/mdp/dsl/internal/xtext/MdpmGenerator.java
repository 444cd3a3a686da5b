package org.mdp.dsl.internal.xtext;

import com.google.inject.Inject;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.model.Model;
import org.mdp.solver.input.Study;
import org.mdp.solver.json.InputJson;

/**
 * Runs the Xtend generator for Xtext's builders. It writes the solver inputs that {@code mdpm
 * generate} writes, and none for a model with errors.
 */
public final class MdpmGenerator extends AbstractGenerator {
  @Inject private MdpmSerializer serializer;

  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    Model model = (Model) resource.getContents().get(0);
    String stem = URI.decode(resource.getURI().trimFileExtension().lastSegment());
    Analysis.of(serializer.parsed(model), MdpmResource.location(model), Map.of())
        .study()
        .ifPresent(study -> write(study, stem, files));
  }

  private static void write(Study study, String stem, IFileSystemAccess2 files) {
    for (int i = 0; i < study.points().size(); i++) {
      if (study.points().get(i) instanceof Study.Ready ready) {
        String number = study.swept().isEmpty() ? "" : "-" + (i + 1);
        files.generateFile(
            stem + number + ".json", InputJson.write(ready.input(), study.fingerprint()));
      }
    }
  }
}
