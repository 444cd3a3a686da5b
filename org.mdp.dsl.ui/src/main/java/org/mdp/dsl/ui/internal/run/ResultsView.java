package org.mdp.dsl.ui.internal.run;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.ModelEditor;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.Origin;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** The "MDP Results" view: the last report, and the progress of what is running. */
public final class ResultsView extends PageView {
  private static final String ID = Plugin.ID + ".results";

  // Shared by every window's view, and kept while it is closed. Only the UI thread touches them.
  private static final Set<ResultsView> VIEWS = new LinkedHashSet<>();
  private static final Map<Job, String> RUNNING = new LinkedHashMap<>();
  private static @Nullable Report last;

  /** This is the latest solve, until it ends. */
  private static @Nullable Run awaited;

  /** It says why the values in the page's fields have no answer, and is empty if they have one. */
  private static String refusal = "";

  private final Action stop =
      action("Stop", "stop", IAction.AS_PUSH_BUTTON, () -> RUNNING.keySet().forEach(Job::cancel));
  private final Action asText = action("Show as Text", "text", IAction.AS_CHECK_BOX, this::update);
  private final List<Action> exports =
      List.of(
          action("Save as HTML...", "html", IAction.AS_PUSH_BUTTON, () -> save("html")),
          action("Save as CSV...", "csv", IAction.AS_PUSH_BUTTON, () -> save("csv")));

  /** Call it on the UI thread. */
  static void await(Run run) {
    awaited = run;
    refusal = "";
    open(ID);
    VIEWS.forEach(ResultsView::update);
  }

  static void show(Report report) {
    Ui.later(
        () -> {
          last = report;
          open(ID);
          VIEWS.forEach(ResultsView::update);
        });
  }

  static void showRefusal(Run run, String reason) {
    Ui.later(() -> refusal = run.equals(awaited) ? reason : refusal);
  }

  /** No message means that the run has ended. */
  static void showProgress(Run run, @Nullable String message) {
    Ui.later(
        () -> {
          RUNNING.compute(run, (job, old) -> message);
          if (message == null && run.equals(awaited)) {
            awaited = null;
          }
          VIEWS.forEach(ResultsView::update);
        });
  }

  /** Call it on the UI thread. */
  static Optional<Report> lastReport() {
    return Optional.ofNullable(last);
  }

  /** Returns the model of the report, opened again if it was closed. */
  static Optional<OpenModel> model() {
    return lastReport().flatMap(report -> ModelEditor.reopen(report.answer().origin()));
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(stop);
    withPane(pane -> asText.setEnabled(pane.hasBrowser()));
    tools.add(asText);
    exports.forEach(tools::add);
    VIEWS.add(this);
  }

  @Override
  public void dispose() {
    VIEWS.remove(this);
    super.dispose();
  }

  @Override
  void fill(PagePane pane) {
    Origin solving = awaited == null ? null : awaited.origin();
    Report report = last != null && (solving == null || last.isOf(solving)) ? last : null;
    if (report == null) {
      pane.showNote(
          solving == null
              ? "Solve or simulate a model to see its report here."
              : "The report on " + solving.name() + " will appear here.");
    } else if (asText.isChecked() || !pane.hasBrowser()) {
      pane.showText(report.answer().report("text"));
    } else {
      pane.showPage(report.answer().origin().uri(), report.answer().report("page"));
      pane.say(solving != null ? "busy" : refusal.isEmpty() ? "idle" : "refused", refusal);
    }
    exports.forEach(export -> export.setEnabled(report != null));
    stop.setEnabled(!RUNNING.isEmpty());
    if (!RUNNING.isEmpty()) {
      setContentDescription(String.join("   ", RUNNING.values()));
    } else {
      setContentDescription(report == null ? "" : report.heading());
    }
  }

  @Override
  void edited(OpenModel model) {
    if (last != null && last.isOf(model.origin())) {
      update();
    }
  }

  @Override
  void serve(PageRequest request) {
    Report report = last;
    OpenModel model = model().orElse(null);
    if (report == null || model == null) {
      Ui.refuse(Plugin.NAME, "The model of this report is gone. Open it and solve it again.");
    } else if (request.type().equals("whatIf")) {
      Run.start(Kind.WHAT_IF, model, request.choices());
    } else if (request.type().equals("writeValues")) {
      boolean wasOutdated = report.isOutdated();
      PageEdits.make(
          request,
          model,
          () -> {
            // The report is the answer for the values that are now written.
            if (!wasOutdated && report.equals(last)) {
              last = new Report(report.title(), model.document().get(), report.answer());
            }
            withPane(PagePane::valuesWritten);
          });
    } else {
      PageEdits.make(request, model, () -> {});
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
