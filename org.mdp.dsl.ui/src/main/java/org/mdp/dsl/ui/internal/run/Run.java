package org.mdp.dsl.ui.internal.run;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.ui.progress.IProgressConstants;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.Origin;
import org.mdp.dsl.ui.internal.server.Server;
import org.mdp.dsl.ui.internal.server.ServerException;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** One of the server's commands on a model's present text, as a job that can be cancelled. */
final class Run extends Job {
  private static final int POLL_MILLIS = 100;
  private static final Duration TIME_TO_STOP = Duration.ofMinutes(1);

  private final Kind kind;
  private final Origin origin;
  private final String text;
  private final String token = UUID.randomUUID().toString();
  private final CompletableFuture<JsonObject> reply;
  private volatile String progress = "";

  private Run(Kind kind, OpenModel model, JsonObject argument) {
    super(kind.activity + " " + model.origin().name());
    this.kind = kind;
    origin = model.origin();
    text = model.document().get();
    Server.INSTANCE.client().followProgress(token, this::progressed);
    // It is sent now, since the model may be edited or closed before the job runs.
    reply = Server.INSTANCE.execute(kind.command(), argument, token);
  }

  /** Call it on the UI thread. The choices may name a task. */
  static void start(Kind kind, OpenModel model, JsonObject choices) {
    JsonObject argument = choices.deepCopy();
    argument.addProperty("uri", model.origin().uri());
    if (kind == Kind.GENERATE) {
      Optional<String> format = GeneratedFiles.askFormat(model.origin());
      if (format.isEmpty()) {
        return;
      }
      argument.addProperty("format", format.get());
    } else {
      argument.addProperty("interactive", true);
      ResultsView.lastReport()
          .filter(last -> last.isOf(model.origin()))
          .ifPresent(last -> argument.addProperty("last", last.answer().report("summary")));
    }
    Run run = new Run(kind, model, argument);
    if (kind != Kind.GENERATE) {
      ResultsView.await(run);
    }
    String icon = (kind == Kind.WHAT_IF ? Kind.SOLVE : kind).id();
    run.setProperty(IProgressConstants.ICON_PROPERTY, Plugin.icon(icon));
    run.addJobChangeListener(IJobChangeListener.onDone(event -> run.ended()));
    run.schedule();
  }

  Origin origin() {
    return origin;
  }

  @Override
  public boolean belongsTo(Object family) {
    return Plugin.ID.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      Answer answer = new Answer(origin, await(monitor));
      if (kind != Kind.GENERATE) {
        String title = kind.outcome + " " + origin.name();
        ResultsView.show(
            new Report(monitor.isCanceled() ? title + ", stopped early" : title, text, answer));
        PictureView.updateAll();
      } else if (!monitor.isCanceled()) {
        GeneratedFiles.write(answer);
      }
    } catch (ExecutionException e) {
      if (!monitor.isCanceled() && !wasSuperseded(e)) {
        refuse(ServerException.explain(e));
      }
    } catch (TimeoutException e) {
      Ui.notice(getName() + " did not stop, so the language server is being restarted.");
      Server.INSTANCE.restart();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  /** The server cancels a run whose page has asked for another. */
  private static boolean wasSuperseded(ExecutionException failure) {
    return failure.getCause() instanceof ResponseErrorException refusal
        && refusal.getResponseError().getCode() == ResponseErrorCode.RequestCancelled.getValue();
  }

  /** A dialog would take the keyboard from the field that is being typed in. */
  private void refuse(String reason) {
    if (kind == Kind.WHAT_IF) {
      ResultsView.showRefusal(this, reason);
    } else {
      Ui.refuse(getName(), reason);
    }
  }

  /** A cancelled run is still waited for: it answers with the bounds that it has reached. */
  private JsonObject await(IProgressMonitor monitor)
      throws ExecutionException, InterruptedException, TimeoutException {
    String shown = null;
    while (!monitor.isCanceled()) {
      if (!progress.equals(shown)) {
        shown = progress;
        monitor.subTask(shown);
        ResultsView.showProgress(this, getName() + "… " + shown);
      }
      try {
        return reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        // Look at the monitor again.
      }
    }
    ResultsView.showProgress(this, getName() + "… stopping");
    stop();
    return reply.get(TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS);
  }

  /** Cleans up, also after a job that was cancelled before it began and so never ran. */
  private void ended() {
    if (!reply.isDone()) {
      stop();
    }
    Server.INSTANCE.client().forgetProgress(token);
    ResultsView.showProgress(this, null);
  }

  private void stop() {
    WorkDoneProgressCancelParams cancel = new WorkDoneProgressCancelParams(Either.forLeft(token));
    Server.INSTANCE.send(server -> server.cancelProgress(cancel));
  }

  private void progressed(WorkDoneProgressNotification news) {
    if (news instanceof WorkDoneProgressReport report && report.getMessage() != null) {
      progress = report.getMessage();
    }
  }
}
