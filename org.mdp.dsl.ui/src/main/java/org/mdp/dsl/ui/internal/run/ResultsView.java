package org.mdp.dsl.ui.internal.run;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** The "MDP Results" view: the last report, and the progress of what is running. */
public final class ResultsView extends ViewPart {
  private static final String ID = Plugin.ID + ".results";

  // Shared by every window's view, and kept while it is closed. Only the UI thread touches them.
  private static final Set<ResultsView> VIEWS = new LinkedHashSet<>();
  private static final Map<Job, String> RUNNING = new LinkedHashMap<>();
  private static @Nullable Report last;

  private final Consumer<OpenModel> edited = this::edited;
  private final IPropertyChangeListener themeChanged = event -> Ui.later(this::update);
  private final Action stop =
      action("Stop", "stop", IAction.AS_PUSH_BUTTON, () -> RUNNING.keySet().forEach(Job::cancel));
  private final Action asText = action("Show as Text", "text", IAction.AS_CHECK_BOX, this::update);
  private final List<Action> exports =
      List.of(
          action("Save as HTML...", "html", IAction.AS_PUSH_BUTTON, () -> save("html")),
          action("Save as CSV...", "csv", IAction.AS_PUSH_BUTTON, () -> save("csv")));
  private @Nullable ReportPane pane;

  /** Brings the view into sight, and leaves the focus in the editor. */
  static void open() {
    try {
      IWorkbenchPage page = Ui.page().orElse(null);
      if (page != null) {
        page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      Plugin.log().log(e.getStatus());
    }
  }

  static void show(Report report) {
    Ui.later(
        () -> {
          last = report;
          open();
          VIEWS.forEach(ResultsView::update);
        });
  }

  /** No message means that the run has ended. */
  static void showProgress(Job run, @Nullable String message) {
    Ui.later(
        () -> {
          RUNNING.compute(run, (job, old) -> message);
          VIEWS.forEach(ResultsView::updateHeading);
        });
  }

  @Override
  public void createPartControl(Composite parent) {
    pane = new ReportPane(parent);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(stop);
    if (pane.hasBrowser()) {
      tools.add(asText);
    }
    exports.forEach(tools::add);
    VIEWS.add(this);
    OpenModels.addListener(edited);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeChanged);
    // By then the theme has coloured the widgets, which tells light from dark.
    Ui.later(this::update);
  }

  @Override
  public void setFocus() {
    if (pane != null) {
      pane.focus();
    }
  }

  @Override
  public void dispose() {
    pane = null;
    VIEWS.remove(this);
    OpenModels.removeListener(edited);
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeChanged);
    super.dispose();
  }

  private void update() {
    if (pane != null) {
      pane.show(last, asText.isChecked());
      exports.forEach(export -> export.setEnabled(last != null));
      updateHeading();
    }
  }

  private void edited(OpenModel model) {
    if (last != null && last.isOf(model)) {
      updateHeading();
    }
  }

  private void updateHeading() {
    stop.setEnabled(!RUNNING.isEmpty());
    if (!RUNNING.isEmpty()) {
      setContentDescription(String.join("   ", RUNNING.values()));
    } else {
      setContentDescription(last == null ? "" : last.heading());
    }
  }

  private void save(String form) {
    if (last != null) {
      Export.save(getSite().getShell(), last.answer(), form);
    }
  }

  private static Action action(String label, String icon, int style, Runnable work) {
    Action action =
        new Action(label, style) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setImageDescriptor(Plugin.icon(icon));
    return action;
  }
}
