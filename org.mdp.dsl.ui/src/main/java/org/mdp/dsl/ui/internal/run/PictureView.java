package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** The "MDP Shop" view: a picture of the model that is being edited. */
public final class PictureView extends PageView {
  private static final String ID = Plugin.ID + ".picture";
  private static final Set<PictureView> VIEWS = new LinkedHashSet<>();

  private final IPartListener2 editors =
      new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          Ui.later(PictureView.this::update);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          Ui.later(PictureView.this::update);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          Ui.later(PictureView.this::update);
        }
      };

  /** The command that opens the view. */
  public static final class Opener extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      open(ID);
      return null;
    }
  }

  /** A solve gives the picture its utilisations and queues. */
  static void updateAll() {
    Ui.later(() -> VIEWS.forEach(PictureView::update));
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    getSite().getPage().addPartListener(editors);
    VIEWS.add(this);
  }

  @Override
  public void dispose() {
    VIEWS.remove(this);
    getSite().getPage().removePartListener(editors);
    super.dispose();
  }

  @Override
  void fill(PagePane pane) {
    OpenModel model = model().orElse(null);
    if (!pane.hasBrowser()) {
      pane.showNote("The picture needs a browser in SWT. On Linux, install WebKitGTK.");
    } else if (model == null) {
      pane.showNote("Open a model (.mdpm) to see its shop here.");
    } else {
      model.command(
          "mdpm.picture",
          new JsonObject(),
          answer -> show(model, answer.get("page").getAsString()),
          reason -> withPane(open -> open.showNote(reason)));
    }
  }

  private void show(OpenModel model, String page) {
    withPane(
        pane ->
            model()
                .filter(model::equals)
                .ifPresent(same -> pane.showPage(model.origin().uri(), page)));
  }

  @Override
  void edited(OpenModel model) {
    update();
  }

  @Override
  void serve(PageRequest request) {
    if (request.type().equals("locate")) {
      model().ifPresent(model -> PageEdits.make(request, model, () -> {}));
    }
  }

  private Optional<OpenModel> model() {
    return OpenModels.viewerOf(getSite().getPage().getActiveEditor()).flatMap(OpenModels::in);
  }
}
