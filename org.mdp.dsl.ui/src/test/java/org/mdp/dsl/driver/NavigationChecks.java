package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Finding one's way in a model. */
final class NavigationChecks {
  private NavigationChecks() {}

  static void all(Driver driver) {
    driver.check("a hover gives a param's value", NavigationChecks::hover);
    driver.check("F2 explains a repair time", NavigationChecks::explanation);
    driver.check("F3 goes to the declaration", NavigationChecks::declaration);
    driver.check("brackets are matched", NavigationChecks::brackets);
    driver.check("the outline follows the text, and leads into it", NavigationChecks::outline);
  }

  private static void hover() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.select(0, 0);
    Waiting.repeat(
        () -> {
          Desktop.point(editor.place("exponential"));
          Desktop.point(editor.place("mbda)"));
        },
        "0.3",
        Widgets::popupText);
    Desktop.screenshot("hover-param");
  }

  private static void explanation() throws Exception {
    Editor editor = Editor.open(Editor.paper() + "// a line to scroll to\n".repeat(100));
    editor.awaitLensAbove("model Repair");
    editor.caretAfter("repair erl");
    AtomicBoolean released = new AtomicBoolean();
    onUi(
        () -> {
          // The viewer is not told of this scrolling, just as it is not told when a lens causes it.
          editor.widget().setTopPixel(editor.widget().getTopPixel() + 3);
          editor
              .widget()
              .addListener(SWT.KeyUp, key -> released.compareAndSet(false, key.keyCode == SWT.F2));
        });
    Desktop.hold("F2");
    try {
      untilContains("0.25", Widgets::popupText);
    } finally {
      Desktop.release("F2");
    }
    until("the key's release", released::get);
    String shown = until("a pop-up that stays", Widgets::popupText, text -> text.contains("0.25"));
    require(!Pattern.compile("\\*\\*|`|</|\\|").matcher(shown).find(), "no markup in " + shown);
    Desktop.screenshot("hover");
    press("Escape");
  }

  private static void declaration() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.caretAfter("broken, sl");
    press("F3");
    untilEqual(new Region(editor.offset("slow {"), "slow".length()), editor::selection);
  }

  private static void brackets() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.caretAfter("server slow {");
    press("ctrl+shift+p");
    untilEqual(editor.offset("}\n\nserver fast"), () -> editor.selection().getOffset());
  }

  private static void outline() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.replace("solve full", "solve everything");
    TreeItem task =
        until("the task in the outline", () -> entry("everything"), Optional::isPresent)
            .orElseThrow();
    require(entry("slow").isPresent() && entry("spareCount").isPresent(), "the other names");
    onUi(
        () -> {
          task.getParent().setSelection(task);
          Event click = new Event();
          click.item = task;
          task.getParent().notifyListeners(SWT.Selection, click);
        });
    untilEqual("everything", editor::selected);
  }

  private static Optional<TreeItem> entry(String name) {
    return ui(
        () ->
            Widgets.visible(Widgets.window().getShell(), Tree.class)
                .flatMap(tree -> Widgets.descendants(tree.getItems()))
                .filter(item -> item.getText().startsWith(name))
                .findFirst());
  }
}
