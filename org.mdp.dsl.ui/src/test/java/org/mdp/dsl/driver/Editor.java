package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Desktop.press;
import static org.mdp.dsl.driver.Waiting.onUi;
import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open model, as its user sees it. */
record Editor(ITextEditor part, ISourceViewer viewer, StyledText widget) {
  private static final AtomicInteger FILES = new AtomicInteger();

  static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Müller 50%");
  }

  static String paper() throws IOException {
    return Files.readString(Path.of(System.getProperty("driver.paper")));
  }

  /** One of the models that the server's tests use too. */
  static String fixture(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("driver.fixtures"), name + ".mdpm"));
  }

  static IFile create(String name, byte[] content) throws CoreException {
    IFile file = project().getFile(name);
    file.write(content, true, false, false, null);
    return file;
  }

  static Editor open(String text) throws Exception {
    return open("shop" + FILES.incrementAndGet() + ".mdpm", text);
  }

  static Editor open(String name, String text) throws Exception {
    return open(create(name, text.getBytes(StandardCharsets.UTF_8)));
  }

  static Editor open(IFile file) throws Exception {
    onUi(() -> IDE.openEditor(Widgets.page(), file));
    return active();
  }

  static Editor open(Path outside) throws Exception {
    onUi(() -> IDE.openEditorOnFileStore(Widgets.page(), EFS.getStore(outside.toUri())));
    return active();
  }

  /** Once it is coloured, which shows that the server has it. */
  static Editor active() throws Exception {
    Editor editor =
        ui(
            () -> {
              ITextEditor part = (ITextEditor) Widgets.page().getActiveEditor();
              ISourceViewer viewer = (ISourceViewer) part.getAdapter(ITextViewer.class);
              return new Editor(part, viewer, viewer.getTextWidget());
            });
    until("a bold keyword", () -> editor.style("machines ").fontStyle == SWT.BOLD);
    return editor;
  }

  /** Waits for the links above a line, which move the text when they come. */
  void awaitLensAbove(String text) throws Exception {
    until(
        "the links above " + text,
        () -> ui(() -> widget.getLineVerticalIndent(widget.getLineAtOffset(offset(text))) > 0));
  }

  IFile file() {
    return part.getEditorInput().getAdapter(IFile.class);
  }

  String text() {
    return viewer.getDocument().get();
  }

  int offset(String text) {
    int offset = text().indexOf(text);
    require(offset >= 0, text + " in " + text());
    return offset;
  }

  StyleRange style(String text) {
    StyleRange style = ui(() -> widget.getStyleRangeAtOffset(offset(text) + 1));
    return style == null ? new StyleRange() : style;
  }

  Point place(String text) {
    return ui(
        () -> {
          Point corner = widget.getLocationAtOffset(offset(text));
          return widget.toDisplay(corner.x + 4, corner.y + widget.getLineHeight() / 2);
        });
  }

  void caretBefore(String text) throws Exception {
    select(offset(text), 0);
  }

  void caretAfter(String text) throws Exception {
    select(offset(text) + text.length(), 0);
  }

  /** Also takes the keyboard. */
  void select(int offset, int length) throws Exception {
    until(
        "the focus in the editor",
        () ->
            ui(
                    () -> {
                      widget.getShell().forceActive();
                      Widgets.page().activate(part);
                      return widget.setFocus() && widget.isFocusControl();
                    })
                // SWT counts a shell as active before the window manager has given it the keyboard.
                && Desktop.focusedWindow().equals(ui(() -> widget.getShell().getText().strip())));
    onUi(() -> part.selectAndReveal(offset, length));
  }

  IRegion selection() {
    Point range = ui(viewer::getSelectedRange);
    return new Region(range.x, range.y);
  }

  String selected() {
    return ui(widget::getSelectionText);
  }

  void replace(String old, String text) {
    onUi(() -> viewer.getDocument().replace(offset(old), old.length(), text));
  }

  void save() {
    onUi(() -> Widgets.page().saveEditor(part, false));
  }

  /** The texts that have an error's squiggle. */
  List<String> squiggles() {
    return ui(
        () -> {
          List<String> texts = new ArrayList<>();
          IAnnotationModel model = viewer.getAnnotationModel();
          for (var all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation annotation = all.next();
            var place = model.getPosition(annotation);
            if (annotation.getType().endsWith(".error") && place != null && !place.isDeleted()) {
              texts.add(viewer.getDocument().get(place.offset, place.length));
            }
          }
          return texts;
        });
  }

  /** The errors in the Problems view, as "line: message". */
  static String errors(IFile file) throws CoreException {
    return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(
            m ->
                m.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + m.getAttribute(IMarker.MESSAGE, ""))
        .collect(Collectors.joining("\n"));
  }

  /** Presses Ctrl+1 at the caret, and takes the first fix once the expected one is offered. */
  void quickFix(String expected) throws Exception {
    Waiting.repeat(
        () -> {
          press("Escape");
          press("ctrl+1");
        },
        expected,
        Editor::proposals);
    press("Return");
  }

  static String proposals() {
    return ui(
        () ->
            Widgets.inPopups(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText)
                .collect(Collectors.joining("\n")));
  }
}
