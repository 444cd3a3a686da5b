package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.type;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Finds widgets by what they show. */
final class Widgets {
  private Widgets() {}

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** Call it on the UI thread. */
  static <T extends Control> Stream<T> visible(Control root, Class<T> type) {
    if (!root.isVisible()) {
      return Stream.empty();
    }
    Control[] children = root instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        Stream.of(children).flatMap(child -> visible(child, type)));
  }

  /** Call it on the UI thread. */
  static <T extends Control> Stream<T> inPopups(Class<T> type) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> !shell.equals(window().getShell()))
        .flatMap(shell -> visible(shell, type));
  }

  /** All that dialogs, hovers, proposal lists and notes say. */
  static String popupText() {
    return ui(() -> inPopups(Control.class).map(Widgets::text).collect(Collectors.joining("\n")));
  }

  /** All that the workbench's window says. */
  static String windowText() {
    return ui(
        () ->
            visible(window().getShell(), Control.class)
                .map(Widgets::text)
                .collect(Collectors.joining("\n")));
  }

  static void closePopups() {
    onUi(
        () -> {
          for (Shell shell : inPopups(Shell.class).toList()) {
            // The workbench parks hidden parts in a shell of its own, far off the screen.
            if (!shell.isDisposed() && shell.getParent() != null) {
              shell.close();
            }
          }
        });
  }

  /** Call it on the UI thread. */
  static Optional<ToolItem> tool(String tip) {
    return visible(window().getShell(), ToolBar.class)
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> item.getToolTipText() != null && item.getToolTipText().startsWith(tip))
        .findFirst();
  }

  static void clickTool(String tip) throws Exception {
    until("the button " + tip, () -> ui(() -> tool(tip).filter(ToolItem::isEnabled).isPresent()));
    onUi(
        () -> {
          ToolItem item = tool(tip).orElseThrow();
          item.setSelection(!item.getSelection());
          select(item);
        });
  }

  static void clickButton(String label) throws Exception {
    Callable<Optional<Button>> find =
        () ->
            inPopups(Button.class).filter(b -> b.isEnabled() && text(b).equals(label)).findFirst();
    select(until("the button " + label, () -> ui(find), Optional::isPresent).orElseThrow());
  }

  /** Opens a control's context menu, chooses from it, and returns all that it offered. */
  static List<String> chooseFromMenu(Control control, String label) throws Exception {
    AtomicReference<List<String>> offered = new AtomicReference<>(List.of());
    // In one turn of the UI thread, since a menu that has been hidden is soon emptied.
    Waiting.later(
        () -> {
          Menu menu = control.getMenu();
          menu.notifyListeners(SWT.Show, new Event());
          List<MenuItem> items = List.of(menu.getItems());
          offered.set(items.stream().map(item -> item.getText().replaceAll("&|\t.*", "")).toList());
          menu.notifyListeners(SWT.Hide, new Event());
          items.get(offered.get().indexOf(label)).notifyListeners(SWT.Selection, new Event());
        });
    return until(label + " in the menu", offered::get, labels -> labels.contains(label));
  }

  /** Does not wait, since the choice may open a modal dialog. */
  static void select(Widget widget) {
    Waiting.later(() -> widget.notifyListeners(SWT.Selection, new Event()));
  }

  static Stream<TreeItem> descendants(TreeItem[] items) {
    return Stream.of(items)
        .flatMap(item -> Stream.concat(Stream.of(item), descendants(item.getItems())));
  }

  private static String text(Control control) {
    if (control instanceof StyledText text) {
      return text.getText();
    } else if (control instanceof Text text) {
      return text.getText();
    } else if (control instanceof Label label) {
      return label.getText();
    } else if (control instanceof CLabel label) {
      return Objects.requireNonNullElse(label.getText(), "");
    } else if (control instanceof Link link) {
      return link.getText();
    } else if (control instanceof Button button) {
      return button.getText().replace("&", "");
    } else if (control instanceof Table table) {
      return Stream.of(table.getItems()).map(TableItem::getText).collect(Collectors.joining("\n"));
    } else if (control instanceof Tree tree) {
      return descendants(tree.getItems()).map(TreeItem::getText).collect(Collectors.joining("\n"));
    }
    return "";
  }
}
