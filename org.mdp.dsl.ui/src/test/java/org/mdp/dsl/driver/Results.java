package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.ui.part.ViewPart;

/** The "MDP Results" view. */
final class Results {
  static final String SOLVE = "Solve";
  private static final String ID = Driver.PLUGIN + ".results";

  private Results() {}

  /** The line above the report. */
  static String heading() {
    return ui(
        () ->
            Widgets.page().findView(ID) instanceof ViewPart view
                ? view.getContentDescription()
                : "");
  }

  /** Solves by the toolbar's button, and waits for that very model's report. */
  static void solve(Editor editor) throws Exception {
    Widgets.clickTool(SOLVE);
    untilEqual("Solution of " + ui(editor.part()::getTitle), Results::heading);
  }

  static void solveAndReadThePapersCost(Editor editor) throws Exception {
    solve(editor);
    Waiting.untilContains("181.98", Results::page);
  }

  static void awaitBounds() throws Exception {
    Waiting.until(
        "progress with bounds",
        Results::heading,
        text -> text.matches("Solving .*cost is .*[0-9]"));
  }

  /**
   * A browser keeps its page until the next has loaded, and no later check may take it for that.
   */
  static void markPageAsOld() {
    evaluate("document.querySelector('main').setAttribute('data-old', '')");
  }

  static String page() {
    return evaluate("document.body.innerText");
  }

  /** Empty while no page of the present check is shown and loaded. */
  static String evaluate(String expression) {
    return ui(
        () -> {
          String script =
              "const ready = document.readyState == 'complete' && document.querySelector('main:not([data-old])');"
                  + "return ready ? ("
                  + expression
                  + ") : '';";
          try {
            return browser().map(browser -> String.valueOf(browser.evaluate(script))).orElse("");
          } catch (SWTException stillLoading) {
            return "";
          }
        });
  }

  /** Scrolls the first element that a selector finds into sight, and clicks it with the mouse. */
  static void click(String selector) throws Exception {
    String middle =
        """
        (element => {
          element.scrollIntoView({block: 'center'});
          const box = element.getBoundingClientRect();
          return element.disabled ? '' : Math.round(box.x + box.width / 2) + ' ' + Math.round(box.y + box.height / 2);
        })(document.querySelector("%s"))"""
            .formatted(selector);
    // The same place twice shows that the page has finished its layout.
    AtomicReference<String> before = new AtomicReference<>("");
    String place =
        Waiting.until(
            selector,
            () -> evaluate(middle),
            found -> found.equals(before.getAndSet(found)) && found.contains(" "));
    int x = Integer.parseInt(place.substring(0, place.indexOf(' ')));
    int y = Integer.parseInt(place.substring(place.indexOf(' ') + 1));
    Desktop.click(ui(() -> browser().orElseThrow().toDisplay(x, y)), 1);
  }

  private static Optional<Browser> browser() {
    return Widgets.visible(Widgets.window().getShell(), Browser.class).findFirst();
  }

  static Job[] jobs() {
    return Job.getJobManager().find(Driver.PLUGIN);
  }
}
