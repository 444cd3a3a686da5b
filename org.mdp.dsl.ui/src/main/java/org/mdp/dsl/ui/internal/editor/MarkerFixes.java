package org.mdp.dsl.ui.internal.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Problem;
import org.mdp.dsl.ui.internal.support.Ui;

/** Quick fixes on a marker: in the Problems view, in its hover, and by Ctrl+1 on its squiggle. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return OpenModels.all()
        .flatMap(model -> model.problems().of(marker).stream())
        .flatMap(problem -> problem.fixes().stream())
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(Problem.Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      Ui.later(fix.action());
    }
  }
}
