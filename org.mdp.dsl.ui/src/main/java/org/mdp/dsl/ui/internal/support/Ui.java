package org.mdp.dsl.ui.internal.support;

import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Reaches the UI thread from any thread, and tells the user things. */
public final class Ui {
  private static final int NOTICE_MILLIS = 12_000;
  private static final int NOTICE_WIDTH = 370;

  private Ui() {}

  public static boolean isCurrentThread() {
    return Display.getCurrent() != null;
  }

  /** Runs on the UI thread, unless Eclipse is closing. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(work);
      }
    }
  }

  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  /** Says why something that the user asked for was not done. */
  public static void refuse(String title, String reason) {
    later(
        () ->
            MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, reason));
  }

  /** Shows a note in the window's corner, which does not interrupt typing. */
  public static void notice(String message) {
    later(
        () ->
            NotificationPopup.forShell(shell())
                .title(Plugin.NAME, true)
                .content(parent -> paragraph(parent, message))
                .delay(NOTICE_MILLIS)
                .open());
  }

  /** Call it on the UI thread. */
  public static void status(String message) {
    page()
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> editor.getEditorSite().getActionBars().getStatusLineManager())
        .ifPresent(line -> line.setMessage(message));
  }

  public static Shell shell() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getShell();
  }

  private static Control paragraph(Composite parent, String message) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(message.replace("&", "&&"));
    GridDataFactory.fillDefaults().hint(NOTICE_WIDTH, SWT.DEFAULT).indent(6, 0).applyTo(label);
    return label;
  }
}
