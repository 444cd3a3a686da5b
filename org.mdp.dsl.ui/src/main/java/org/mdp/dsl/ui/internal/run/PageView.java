package org.mdp.dsl.ui.internal.run;

import java.util.function.Consumer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** A view that shows a page about a model, and follows the model's edits and the theme. */
abstract class PageView extends ViewPart {
  private final Consumer<OpenModel> edited = this::edited;
  private final IPropertyChangeListener themeChanged = event -> Ui.later(this::update);
  private @Nullable PagePane pane;

  abstract void fill(PagePane target);

  abstract void edited(OpenModel model);

  abstract void serve(PageRequest request);

  /** Brings a view into sight, and leaves the focus in the editor. */
  static void open(String id) {
    try {
      IWorkbenchPage page = Ui.page().orElse(null);
      if (page != null) {
        // Merely shown, it would stay behind a view in its stack that has the focus.
        page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
      }
    } catch (PartInitException e) {
      Plugin.log().log(e.getStatus());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    pane = new PagePane(parent, this::serve);
    getSite().getService(IContextService.class).activateContext(Plugin.ID + ".reading");
    OpenModels.addListener(edited);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeChanged);
    // By then the theme has coloured the widgets, which tells light from dark.
    Ui.later(this::update);
  }

  @Override
  public void setFocus() {
    withPane(PagePane::focus);
  }

  @Override
  public void dispose() {
    pane = null;
    OpenModels.removeListener(edited);
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeChanged);
    super.dispose();
  }

  final void update() {
    withPane(this::fill);
  }

  /** Does nothing once the view is closed. */
  final void withPane(Consumer<PagePane> action) {
    if (pane != null) {
      action.accept(pane);
    }
  }
}
