package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;

/** Files as people have them: elsewhere, renamed, and in other encodings. */
final class FileChecks {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private FileChecks() {}

  static void all(Driver driver) {
    driver.check("a file outside the workspace works", FileChecks::outside);
    driver.check("a Windows-1252 file works, and stays so", () -> encoded(WINDOWS, ""));
    driver.check(
        "a UTF-16 file works, and stays so", () -> encoded(StandardCharsets.UTF_16LE, "\uFEFF"));
    driver.check(
        "a file with a byte-order mark keeps it", () -> encoded(StandardCharsets.UTF_8, "\uFEFF"));
    driver.check("a file outside the workspace stays in Windows-1252", FileChecks::encodedOutside);
    driver.check("markers follow a renamed file, and go when it closes", FileChecks::renamed);
    driver.check("a second editor on a model outlives the first", FileChecks::twoEditors);
    driver.check("a file that is open twice, through a link, keeps two texts", FileChecks::linked);
  }

  private static void outside() throws Exception {
    Path folder = Files.createDirectories(Desktop.output().resolve("Técnico #1 50%"));
    String text = Editor.paper().replace("    spares ", "    /* 🔧 */ spares ");
    Path file = folder.resolve("outside.mdpm");
    Editor editor =
        Editor.open(Files.writeString(file, text.replace("s spareCount", "s spareCont")));
    untilEqual(List.of("spareCont"), editor::squiggles);
    editor.caretAfter("spareCon");
    editor.quickFix("spareCount");
    untilEqual(text, editor::text);
    untilEqual(List.of(), editor::squiggles);
    Results.solveAndReadThePapersCost(editor);
    Widgets.clickTool("Generate");
    Widgets.clickButton("Solver Input (JSON)");
    untilContains("Wrote ", Widgets::popupText);
    try (Stream<Path> files = Files.list(folder.resolve("generated"))) {
      require(Files.readString(files.findFirst().orElseThrow()).contains("RepairShop"), "an input");
    }
  }

  private static void encoded(Charset charset, String mark) throws Exception {
    String text = Editor.paper().replace("slow", "técnico").replace("\n", "\r\n");
    String untidy = text.replace("\r\n    spares", "  spares").replace("{ broken", "{broken");
    IFile file = Editor.create(charset + ".mdpm", (mark + untidy).getBytes(charset));
    Editor editor = Editor.open(file);
    untilEqual(untidy, editor::text);
    editor.replace("técnico.status", "técnica.status");
    until("a squiggle", editor::squiggles, texts -> texts.contains("técnica"));
    editor.replace("técnica", "técnico");
    editor.select(0, 0);
    press("ctrl+shift+f");
    untilEqual(text, editor::text);
    Results.solveAndReadThePapersCost(editor);
    untilContains("técnico", Results::page);
    editor.save();
    byte[] saved = Files.readAllBytes(file.getLocation().toPath());
    require(Arrays.equals(saved, (mark + text).getBytes(charset)), "the same encoding");
  }

  private static void encodedOutside() throws Exception {
    String text = Editor.paper().replace("slow", "técnico");
    Path file = Files.writeString(Desktop.output().resolve("windows.mdpm"), text, WINDOWS);
    Editor editor = Editor.open(file);
    untilEqual(text, editor::text);
    editor.replace("RepairShop", "Löwe");
    editor.save();
    untilEqual(text.replace("RepairShop", "Löwe"), () -> Files.readString(file, WINDOWS));
  }

  private static void renamed() throws Exception {
    Editor editor = Editor.open(Editor.paper().replace("rate = lambda", "rate = lamda"));
    untilEqual(List.of("lamda"), editor::squiggles);
    IFile moved = Editor.project().getFile("moved.mdpm");
    editor.file().move(moved.getFullPath(), true, null);
    untilEqual(moved, editor::file);
    editor.replace("lamda", "lambdo");
    until(
        "only the new error",
        () -> Editor.errors(moved),
        errors -> errors.contains("lambdo") && !errors.contains("lamda"));
    onUi(() -> Widgets.page().closeAllEditors(false));
    untilEqual("", () -> Editor.errors(moved));
  }

  private static void linked() throws Exception {
    Editor original = Editor.open(Editor.paper());
    IFile link = Editor.project().getFile("link.mdpm");
    link.createLink(original.file().getLocation(), IResource.NONE, null);
    Editor other = Editor.open(link);
    other.replace("rate = lambda", "rate = lamda");
    untilEqual(List.of("lamda"), other::squiggles);
    original.select(0, 0);
    Results.solveAndReadThePapersCost(original);
    untilEqual(List.of(), original::squiggles);
  }

  private static void twoEditors() throws Exception {
    Editor first = Editor.open(Editor.paper());
    onUi(
        () ->
            Widgets.page()
                .openEditor(
                    first.part().getEditorInput(),
                    first.part().getSite().getId(),
                    true,
                    IWorkbenchPage.MATCH_NONE));
    Editor second = Editor.active();
    onUi(() -> Widgets.page().closeEditor(first.part(), false));
    second.replace("rate = lambda", "rate = lamda");
    untilEqual(List.of("lamda"), second::squiggles);
  }
}
