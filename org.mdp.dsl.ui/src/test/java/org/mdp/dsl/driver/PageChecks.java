package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Desktop.type;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

/** The what-if fields and the picture, used with the real mouse and keyboard. */
final class PageChecks {
  private static final String PICTURE = Driver.PLUGIN + ".picture";

  private PageChecks() {}

  static void all(Driver driver) {
    driver.check("page: a changed field is solved, compared and written", PageChecks::whatIf);
    driver.check("page: a value that cannot be solved is refused in it", PageChecks::refusal);
    driver.check("page: the next value cancels a long run", PageChecks::superseded);
    driver.check("page: a policy is inserted, and the key solves in place", PageChecks::insert);
    driver.check("page: a closed model is opened again for a what-if", PageChecks::closed);
    driver.check("page: the picture follows edits, and leads to declarations", PageChecks::picture);
    driver.check("page: it looks as the manual shows it", () -> manual("light"));
  }

  private static void enter(String param, String value) throws Exception {
    Waiting.repeat(
        () -> Results.click("#param-" + param),
        "param-" + param,
        () -> Results.evaluate("document.hasFocus() && document.activeElement.id"));
    press("ctrl+a");
    type(value);
  }

  private static void whatIf() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    Results.solveAndReadThePapersCost(editor);
    enter("spareCount", "2");
    untilContains("208.23, was 181.98", Results::page);
    press("Up");
    untilContains("190.30, was 208.23", Results::page);
    untilEqual(Editor.paper(), editor::text);
    Results.click("#write");
    untilEqual(Editor.paper().replace("spareCount = 4", "spareCount = 3"), editor::text);
    untilEqual("true", () -> Results.evaluate("document.querySelector('#reset').disabled"));
    untilEqual("Solution of " + editor.file().getName(), Results::heading);
    press("ctrl+z");
    untilEqual(Editor.paper(), editor::text);
  }

  private static void refusal() throws Exception {
    Results.solveAndReadThePapersCost(Editor.open(Editor.paper()));
    enter("spareCount", "0.5");
    untilEqual("refused", () -> Results.evaluate("document.body.dataset.state"));
    require(Widgets.popupText().isBlank(), "no dialog");
    Desktop.screenshot("what-if-refused");
    Results.click("#reset");
    untilEqual("idle", () -> Results.evaluate("document.body.dataset.state"));
  }

  private static void superseded() throws Exception {
    String sized =
        Editor.fixture("endless")
            .replace("machines 2000", "machines count")
            .replace("1e7", "count ^ 2");
    Results.solve(Editor.open("param count = 2\n" + sized));
    enter("count", "2000");
    Results.awaitBounds();
    enter("count", "3");
    untilContains("count is 3, was 2", Results::page);
    untilEqual(0, () -> Results.jobs().length);
    require(Widgets.popupText().isBlank(), "no dialog");
  }

  private static void insert() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    Results.solveAndReadThePapersCost(editor);
    Results.click("button.insert");
    untilContains("evaluate fullRules", editor::text);
    Results.click(".rules h2");
    String place = Results.evaluate("window.scrollY");
    require(Double.parseDouble(place) > 0, "a page that is scrolled");
    press("ctrl+F11");
    untilContains("fullRules", Results::page);
    require(Double.parseDouble(Results.evaluate("window.scrollY")) > 0, "the same place");
  }

  private static void closed() throws Exception {
    Results.solveAndReadThePapersCost(Editor.open(Editor.paper()));
    onUi(() -> Widgets.page().closeAllEditors(false));
    Results.click("[data-step='-1']");
    untilContains("190.30, was 181.98", Results::page);
  }

  private static void picture() throws Exception {
    Editor editor = Editor.open(Editor.fixture("press-shop"));
    Widgets.clickTool("Show Picture");
    Results.click("main.picture [data-declaration='server:contractor']");
    untilEqual("contractor", editor::selected);
    editor.replace("spareCount = 2", "spareCount = 37");
    untilContains("37", PageChecks::drawn);
    editor.replace("spareCount = 37", "spareCount = 3");
    String unsolved = until("three spares", PageChecks::drawn, text -> text.contains("3 spares"));
    Results.solve(editor);
    Widgets.clickTool("Show Picture");
    until("more figures", PageChecks::drawn, text -> text.length() > unsolved.length());
    onUi(() -> Widgets.page().hideView(Widgets.page().findView(PICTURE)));
  }

  static void manual(String theme) throws Exception {
    Editor editor = Editor.open("presses.mdpm", Editor.fixture("press-shop"));
    Results.solve(editor);
    enter("spareCount", "4");
    untilContains(", was ", Results::page);
    Desktop.screenshot("manual-" + theme);
    Widgets.clickTool("Show Picture");
    untilContains("mechanic", PageChecks::drawn);
    Desktop.screenshot("picture-" + theme);
    onUi(() -> Widgets.page().hideView(Widgets.page().findView(PICTURE)));
  }

  private static String drawn() {
    return Results.evaluate("document.querySelector('main.picture svg').textContent");
  }
}
