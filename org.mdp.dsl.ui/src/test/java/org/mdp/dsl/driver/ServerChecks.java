package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Desktop.type;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** The server's process: killed, frozen, and started in other ways. */
final class ServerChecks {
  private ServerChecks() {}

  static void all(Driver driver) {
    driver.check("a killed server is restarted, with a message", ServerChecks::killed);
    driver.check("a frozen server does not hold up the editor", ServerChecks::frozen);
    driver.check("the preferences choose the heap", ServerChecks::heap);
    driver.check("an old Java is named, and can be put right", ServerChecks::oldJava);
  }

  /** The one server among this Eclipse's own children. */
  static ProcessHandle server() throws Exception {
    Callable<List<ProcessHandle>> servers =
        () -> ProcessHandle.current().children().filter(p -> command(p).endsWith(" lsp")).toList();
    return until("one server", servers, found -> found.size() == 1).get(0);
  }

  private static String command(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }

  private static void killed() throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("spareCount = 4", "spareCount = 1"));
    editor.replace("spareCount = 1", "spareCount = 4");
    RunChecks.startLongSolve();
    ProcessHandle old = server();
    old.destroyForcibly();
    untilContains("is being restarted", Widgets::popupText);
    untilContains("stopped before it could answer", Widgets::popupText);
    Desktop.screenshot("restarted");
    Widgets.clickButton("OK");
    require(!server().equals(old), "another server");
    editor.select(0, 0);
    Results.solveAndReadThePapersCost(editor);
  }

  private static void frozen() throws Exception {
    // More text than the pipe holds, so that writing to the server blocks too.
    Editor editor = Editor.open(Editor.paper() + "// a long comment\n".repeat(2000));
    String pid = String.valueOf(server().pid());
    Desktop.run("kill", "-STOP", pid);
    try {
      int typed = 0;
      for (String keys :
          List.of("F2", "F3", "ctrl+1", "ctrl+space", "ctrl+shift+f", "alt+shift+r")) {
        editor.caretAfter("spares spare");
        press(keys);
        press("Escape");
        press("Home");
        type(" ");
        String expected = "\n" + " ".repeat(4 + ++typed) + "spares";
        until("typing after " + keys, () -> neverWaiting() && editor.text().contains(expected));
      }
      Widgets.clickTool(Results.SOLVE);
      untilContains("Solving", Results::heading);
    } finally {
      Desktop.run("kill", "-CONT", pid);
    }
    untilEqual("Solution of " + editor.file().getName(), Results::heading);
  }

  /** Fails if the UI thread is parked inside the plug-in, however briefly it means to be. */
  private static boolean neverWaiting() {
    String stack =
        Arrays.toString(PlatformUI.getWorkbench().getDisplay().getThread().getStackTrace());
    require(!(stack.contains("LockSupport.park") && stack.contains(Driver.PLUGIN)), "not " + stack);
    return true;
  }

  private static void heap() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    openPreferences("", "lots");
    untilContains("Give a heap", Widgets::popupText);
    fill("", "1g");
    Desktop.screenshot("preferences");
    Widgets.clickButton("Apply and Close");
    untilContains("-Xmx1024m", () -> command(server()));
    Results.solveAndReadThePapersCost(editor);
  }

  private static void oldJava() throws Exception {
    Path old = Desktop.output().resolve("java");
    Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
    require(old.toFile().setExecutable(true), "a program");
    Editor editor = Editor.open(Editor.paper());
    openPreferences(old.toString(), "");
    Widgets.clickButton("Apply and Close");
    untilContains("is Java 11, which is too old", Widgets::popupText);
    Desktop.screenshot("old-java");
    openPreferences(System.getProperty("java.home"), "");
    Widgets.clickButton("Apply and Close");
    Results.solveAndReadThePapersCost(editor);
  }

  private static void openPreferences(String java, String heap) throws Exception {
    String page = Driver.PLUGIN + ".preferences";
    Waiting.later(
        () ->
            PreferencesUtil.createPreferenceDialogOn(Widgets.window().getShell(), page, null, null)
                .open());
    untilContains("Java (17 or newer)", Widgets::popupText);
    fill(java, heap);
  }

  private static void fill(String java, String heap) {
    onUi(
        () -> {
          for (Text field : Widgets.inPopups(Text.class).toList()) {
            if (field.getMessage().contains("Eclipse's own")) {
              field.setText(java);
            } else if (field.getMessage().contains("memory")) {
              field.setText(heap);
              field.notifyListeners(SWT.KeyUp, new Event());
            }
          }
        });
  }
}
