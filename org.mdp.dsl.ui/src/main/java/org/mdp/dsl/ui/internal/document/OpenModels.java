package org.mdp.dsl.ui.internal.document;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.server.Client;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.support.Ui;

/** The models that viewers show. They are opened and closed on the UI thread. */
public final class OpenModels {
  private static final Map<ITextViewer, OpenModel> SHOWN = new ConcurrentHashMap<>();
  private static final ListenerList<Consumer<OpenModel>> LISTENERS = new ListenerList<>();

  static {
    Client client = Server.INSTANCE.client();
    client.onDiagnostics(params -> Ui.later(() -> diagnosed(params)));
    client.onRefresh(() -> all().forEach(OpenModel::refreshSoon));
  }

  private OpenModels() {}

  public static void attach(ITextViewer viewer, IDocument document) {
    detach(viewer);
    OpenModel model =
        all()
            .filter(open -> open.document().equals(document))
            .findAny()
            .orElseGet(() -> new OpenModel(document, () -> annotations(document)));
    SHOWN.put(viewer, model);
    model.refreshSoon();
  }

  public static void detach(ITextViewer viewer) {
    OpenModel model = SHOWN.remove(viewer);
    if (model != null && !SHOWN.containsValue(model)) {
      model.close();
    }
  }

  public static Optional<OpenModel> in(ITextViewer viewer) {
    return Optional.ofNullable(SHOWN.get(viewer));
  }

  /** Returns the viewer of an editor, if it shows a model. */
  public static Optional<ITextViewer> viewerOf(@Nullable IEditorPart editor) {
    return Optional.ofNullable(editor)
        .map(part -> part.getAdapter(ITextViewer.class))
        .filter(SHOWN::containsKey);
  }

  public static Stream<OpenModel> all() {
    return SHOWN.values().stream().distinct();
  }

  /** The listener hears, on the UI thread, of each model that the server has caught up with. */
  public static void addListener(Consumer<OpenModel> listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<OpenModel> listener) {
    LISTENERS.remove(listener);
  }

  static void announce(OpenModel model) {
    LISTENERS.forEach(listener -> listener.accept(model));
  }

  private static void diagnosed(PublishDiagnosticsParams params) {
    all()
        .filter(model -> model.origin().uri().equals(params.getUri()))
        .filter(model -> params.getVersion() == null || model.isAt(params.getVersion()))
        .forEach(model -> model.problems().show(Problem.listed(model, params.getDiagnostics())));
  }

  private static @Nullable IAnnotationModel annotations(IDocument document) {
    return SHOWN.keySet().stream()
        .filter(viewer -> viewer instanceof ISourceViewer && document.equals(viewer.getDocument()))
        .findAny()
        .map(viewer -> ((ISourceViewer) viewer).getAnnotationModel())
        .orElse(null);
  }
}
