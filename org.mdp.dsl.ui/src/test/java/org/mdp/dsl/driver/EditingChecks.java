package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Desktop.type;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;

/** Changing a model by the keyboard. */
final class EditingChecks {
  private EditingChecks() {}

  static void all(Driver driver) {
    driver.check("a typed error gets a marker, until it is fixed", EditingChecks::marker);
    driver.check("a quick fix mends a misspelt name", () -> quickFix("spareCont"));
    driver.check("a quick fix is offered anywhere on its line", () -> quickFix("spares "));
    driver.check("completion finishes a word", EditingChecks::word);
    driver.check("completion inserts a template with fields", EditingChecks::template);
    driver.check("a proposal is explained in plain words", EditingChecks::explainedProposal);
    driver.check("rename changes every use, and one undo takes it back", EditingChecks::rename);
    driver.check("rename refuses a name that is taken", EditingChecks::badRename);
    driver.check("format restores the layout", EditingChecks::format);
    driver.check("comments are toggled", EditingChecks::comment);
    driver.check("new lines are indented", EditingChecks::indent);
    driver.check("a whole model is typed key by key", EditingChecks::typed);
  }

  private static void marker() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    onUi(() -> Widgets.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    editor.caretAfter("rate = lambda");
    type("x");
    until(
        "an error in line 9",
        () -> Editor.errors(editor.file()),
        errors -> errors.startsWith("9: ") && errors.contains("lambdax"));
    untilEqual(List.of("lambdax"), editor::squiggles);
    untilContains("1 error", Widgets::windowText);
    Desktop.screenshot("marker");
    press("BackSpace");
    untilEqual("", () -> Editor.errors(editor.file()));
    untilEqual(List.of(), editor::squiggles);
    onUi(() -> Widgets.page().hideView(Widgets.page().findView(IPageLayout.ID_PROBLEM_VIEW)));
  }

  private static void quickFix(String caret) throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("spares spareCount", "spares spareCont"));
    untilEqual(List.of("spareCont"), editor::squiggles);
    editor.caretBefore(caret);
    editor.quickFix("spareCount");
    untilEqual(Editor.paper(), editor::text);
    untilEqual("", () -> Editor.errors(editor.file()));
  }

  private static void word() throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("observing phasesHidden", "observing pha"));
    editor.caretAfter("observing pha");
    complete("phasesHidden");
    untilEqual(Editor.paper(), editor::text);
  }

  private static void template() throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("erlang(phases = 4, rate = 8)", "erl"));
    editor.caretAfter("repair erl");
    complete("erlang");
    untilContains("erlang(phases = ", editor::text);
    type("4");
    press("Tab");
    type("8");
    untilContains("erlang(phases = 4, ", editor::text);
    untilContains(" = 8)\n", editor::text);
  }

  private static void complete(String proposal) throws Exception {
    askForProposals(proposal, Editor::proposals, offered -> offered.startsWith(proposal));
    press("Return");
  }

  /** Eclipse closes the list when the text scrolls, which a late code lens can make it do. */
  private static void askForProposals(String what, Callable<String> look, Predicate<String> wanted)
      throws Exception {
    press("ctrl+space");
    Waiting.retrying(
        () -> {
          press("Escape");
          press("ctrl+space");
        },
        what,
        look,
        wanted);
  }

  /** Eclipse asks for no new proposals while it waits for others, so a key may go unanswered. */
  private static void typeUntilProposed(String text, String what, Predicate<String> wanted)
      throws Exception {
    type(text);
    Waiting.retrying(
        () -> {
          press("BackSpace");
          type(text.substring(text.length() - 1));
        },
        what,
        Editor::proposals,
        wanted);
  }

  private static void explainedProposal() throws Exception {
    Editor editor = Editor.open("param half = 2*lambda*1\n" + Editor.paper() + "sweep hal");
    editor.caretAfter("sweep ");
    askForProposals(
        "the definition", Widgets::popupText, text -> text.contains("param half = 2*lambda*1"));
    require(!Widgets.popupText().contains("<"), "no markup in " + Widgets.popupText());
    press("Escape");
    untilEqual("", Editor::proposals);
    editor.caretBefore("erlang");
    askForProposals(
        "a template", Editor::proposals, text -> text.contains("\nerlang(phases = 2, mean = 1)\n"));
    Desktop.screenshot("completion");
    press("Escape");
  }

  private static void rename() throws Exception {
    Editor editor = renameTo("Reserve");
    untilEqual(Editor.paper().replace("spareCount", "Reserve"), editor::text);
    editor.select(0, 0);
    press("ctrl+z");
    untilEqual(Editor.paper(), editor::text);
  }

  private static void badRename() throws Exception {
    Editor editor = renameTo("lambda");
    until("a refusal", Widgets::popupText, text -> text.contains("'lambda'"));
    Widgets.clickButton("OK");
    untilEqual(Editor.paper(), editor::text);
  }

  private static Editor renameTo(String name) throws Exception {
    Editor editor = Editor.open(Editor.paper());
    editor.caretAfter("spares spare");
    press("alt+shift+r");
    untilContains("New name for 'spareCount'", Widgets::popupText);
    onUi(() -> Widgets.inPopups(Text.class).findFirst().orElseThrow().setText(name));
    Widgets.clickButton("OK");
    return editor;
  }

  private static void format() throws Exception {
    Editor editor =
        Editor.open(
            Editor.paper().replace("    spares ", "spares    ").replace("a = 0.3", "a=0.3"));
    editor.select(0, 0);
    press("ctrl+shift+f");
    untilEqual(Editor.paper(), editor::text);
  }

  private static void comment() throws Exception {
    Editor editor = Editor.open(Editor.paper());
    RGB comment = editor.style("// The").foreground.getRGB();
    editor.select(editor.offset("solve full"), "solve full\nsolve".length());
    press("ctrl+slash");
    untilEqual(Editor.paper().replace("solve ", "// solve "), editor::text);
    until(
        "a comment's colour",
        () -> editor.style("solve full").foreground,
        colour -> colour != null && colour.getRGB().equals(comment));
    press("ctrl+slash");
    untilEqual(Editor.paper(), editor::text);
  }

  private static void typed() throws Exception {
    String model = Editor.fixture("typed");
    String start = "machines 1 {}";
    Editor editor = Editor.open(start);
    editor.select(0, start.length());
    press("BackSpace");
    for (String line : model.lines().map(String::strip).toList()) {
      if (line.endsWith(".busy")) {
        typeUntilProposed(line.replaceFirst("busy$", ""), "busy", text -> text.contains("busy"));
        type("busy");
      } else {
        type(line);
      }
      if (line.endsWith("{")) {
        until("a closed brace", editor::text, text -> text.endsWith("{}"));
      }
      press("Return");
    }
    untilEqual(model, editor::text);
    typeUntilProposed("sweep spareC", "the param first", text -> text.startsWith("spareCount"));
    press("Return");
    type(" in 0..1");
    untilEqual(model + "sweep spareCount in 0..1", editor::text);
    press("ctrl+F11");
    untilEqual("Solution of " + editor.file().getName(), Results::heading);
  }

  private static void indent() throws Exception {
    Editor editor = Editor.open(Editor.paper() + "policy mine {");
    editor.caretAfter("policy mine {");
    press("Return");
    press("Return");
    type("}");
    untilEqual(Editor.paper() + "policy mine {\n    \n}", editor::text);
  }
}
