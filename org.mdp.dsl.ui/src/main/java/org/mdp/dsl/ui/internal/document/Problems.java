package org.mdp.dsl.ui.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;

/** Shows a model's problems: as markers, or as bare squiggles for a file outside the workspace. */
public final class Problems {
  private static final String MARKER = Plugin.ID + ".problem";
  private static final String ANNOTATION = "org.eclipse.ui.workbench.texteditor.";

  private final @Nullable IFile file;
  private final Supplier<@Nullable IAnnotationModel> annotationModel;
  private final List<Annotation> annotations = new ArrayList<>();
  private final Map<IMarker, Problem> markers = new ConcurrentHashMap<>();
  private final Job marking = Job.createSystem("Marking a model's problems", this::mark);
  private volatile List<Problem> current = List.of();
  private volatile boolean closed;

  Problems(@Nullable IFile file, Supplier<@Nullable IAnnotationModel> annotationModel) {
    this.file = file;
    this.annotationModel = annotationModel;
  }

  public List<Problem> current() {
    return current;
  }

  public Optional<Problem> of(IMarker marker) {
    return Optional.ofNullable(markers.get(marker));
  }

  void show(List<Problem> problems) {
    current = problems;
    if (file != null) {
      // The workspace may be locked by a build, which the UI thread must not wait for.
      marking.schedule();
    } else {
      annotate();
    }
  }

  void close() {
    closed = true;
    show(List.of());
  }

  private void annotate() {
    IAnnotationModel model = annotationModel.get();
    if (model == null) {
      return;
    }
    annotations.forEach(model::removeAnnotation);
    annotations.clear();
    for (Problem problem : current) {
      String kind =
          switch (problem.severity()) {
            case Error -> "error";
            case Warning -> "warning";
            case Information, Hint -> "info";
          };
      Annotation annotation = new Annotation(ANNOTATION + kind, false, problem.message());
      IRegion region = problem.region();
      model.addAnnotation(annotation, new Position(region.getOffset(), region.getLength()));
      annotations.add(annotation);
    }
  }

  private void mark(IProgressMonitor monitor) throws CoreException {
    ResourcesPlugin.getWorkspace()
        .run((ICoreRunnable) ignored -> replaceMarkers(), null, IWorkspace.AVOID_UPDATE, monitor);
  }

  private void replaceMarkers() throws CoreException {
    if (file == null || !file.isAccessible()) {
      return;
    }
    if (closed) {
      // Only its own: the file may already have been opened again.
      file.getWorkspace().deleteMarkers(markers.keySet().toArray(IMarker[]::new));
    } else {
      // Also those that came with the file when it was moved.
      file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
    }
    markers.clear();
    for (Problem problem : current) {
      markers.put(file.createMarker(MARKER, attributes(problem)), problem);
    }
  }

  private static Map<String, Object> attributes(Problem problem) {
    int severity =
        switch (problem.severity()) {
          case Error -> IMarker.SEVERITY_ERROR;
          case Warning -> IMarker.SEVERITY_WARNING;
          case Information, Hint -> IMarker.SEVERITY_INFO;
        };
    return Map.of(
        IMarker.MESSAGE, problem.message(),
        IMarker.SEVERITY, severity,
        IMarker.LINE_NUMBER, problem.line() + 1,
        IMarker.CHAR_START, problem.region().getOffset(),
        IMarker.CHAR_END, Places.end(problem.region()));
  }
}
