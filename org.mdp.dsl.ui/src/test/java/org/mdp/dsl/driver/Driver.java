package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;

/** Runs one session's checks inside Eclipse, and prints "ok" or "FAILED" for each. */
public final class Driver implements IStartup {
  static final String PLUGIN = "org.mdp.dsl.ui";

  private final String session = System.getProperty("driver.session");
  private final Pattern only = Pattern.compile(System.getProperty("driver.only", ""));
  private final List<String> logged = new CopyOnWriteArrayList<>();

  @Override
  public void earlyStartup() {
    Platform.addLogListener((status, plugin) -> note(status));
    Thread checks = new Thread(this::run, "Driver");
    checks.setUncaughtExceptionHandler((thread, fault) -> giveUp(fault));
    checks.start();
  }

  private void run() {
    check("the workbench starts, without loading the plug-in", Driver::prepare);
    switch (session) {
      case "light" -> {
        WizardChecks.all(this);
        AppearanceChecks.light(this);
        EditingChecks.all(this);
        NavigationChecks.all(this);
        RunChecks.all(this);
        PageChecks.all(this);
        FileChecks.all(this);
        ServerChecks.all(this);
      }
      case "dark" -> AppearanceChecks.dark(this);
      case "no-browser" -> AppearanceChecks.withoutBrowser(this);
      default -> throw new IllegalArgumentException(session);
    }
    check("the plug-in logs no error", () -> require(logged.isEmpty(), logged.toString()));
    end();
  }

  /** Eclipse ends in the middle of a solve; the script then looks for the server. */
  private void end() {
    try {
      RunChecks.startLongSolve();
      System.out.println("server " + ServerChecks.server().pid());
      if (session.equals("dark")) {
        // As in a crash: no bundle is stopped.
        Runtime.getRuntime().halt(0);
      }
      Waiting.later(() -> PlatformUI.getWorkbench().close());
    } catch (Exception | AssertionError e) {
      giveUp(e);
    }
  }

  /** Nobody else would close this Eclipse. */
  private void giveUp(Throwable fault) {
    System.out.println("FAILED " + session + ": the checks run to their end: " + fault);
    fault.printStackTrace();
    Runtime.getRuntime().halt(1);
  }

  void check(String name, Waiting.Step steps) {
    if (!only.matcher(name).find() && !name.startsWith("the workbench")) {
      return;
    }
    try {
      Desktop.parkPointer();
      steps.run();
      System.out.println("ok " + session + ": " + name);
    } catch (Exception | AssertionError e) {
      // One line each, for the script to count; the trace has the rest.
      System.out.println(
          "FAILED " + session + ": " + name + ": " + e.toString().replace('\n', ' '));
      e.printStackTrace();
      Desktop.screenshot("failed-" + name.replaceAll("\\W+", "-"));
    }
    Widgets.closePopups();
    onUi(() -> Widgets.page().closeAllEditors(false));
    Results.markPageAsOld();
  }

  private static void prepare() throws Exception {
    until("a window", () -> ui(() -> Widgets.window().getShell().isVisible()));
    onUi(() -> Widgets.window().getShell().setMaximized(true));
    onUi(() -> Widgets.page().hideView(Widgets.page().findView(IPageLayout.ID_TASK_LIST)));
    Editor.project().create(null);
    Editor.project().open(null);
    require(Platform.getBundle(PLUGIN).getState() == Bundle.STARTING, "the plug-in waits");
    require(ui(() -> Widgets.tool(Results.SOLVE).isEmpty()), "no Solve button yet");
  }

  private void note(IStatus status) {
    StringWriter trace = new StringWriter();
    if (status.getException() != null) {
      status.getException().printStackTrace(new PrintWriter(trace));
    }
    boolean ours = status.getPlugin().equals(PLUGIN) || (status + " " + trace).contains(PLUGIN);
    if (ours && status.matches(IStatus.ERROR)) {
      logged.add(status.toString());
    }
  }
}
