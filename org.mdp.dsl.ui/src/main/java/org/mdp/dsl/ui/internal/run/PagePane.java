package org.mdp.dsl.ui.internal.run;

import com.google.gson.Gson;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** One of the server's pages, which can ask things of the editor, or else a plain text. */
final class PagePane {
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final StyledText text;
  private final @Nullable Browser browser;
  private final Consumer<PageRequest> requests;

  /** This is the model and theme of the page that is loaded. */
  private String subject = "";

  private String shown = "";
  private String wanted = "";
  private Map<String, String> status = Map.of("type", "status", "state", "idle", "text", "");
  private boolean ready;

  PagePane(Composite parent, Consumer<PageRequest> requests) {
    this.requests = requests;
    stack = new Composite(parent, SWT.NONE);
    stack.setLayout(layout);
    text = new StyledText(stack, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setMargins(8, 8, 8, 8);
    browser = browser(stack);
    if (browser != null) {
      // The page calls by changing its title: its content security policy forbids SWT's own bridge.
      browser.addTitleListener(event -> Ui.later(this::takeMessages));
    }
  }

  boolean hasBrowser() {
    return browser != null;
  }

  /** Shows a report without wrapping its lines, so that its columns line up. */
  void showText(String report) {
    text.setFont(JFaceResources.getTextFont());
    show(report, false);
  }

  void showNote(String note) {
    text.setFont(JFaceResources.getDefaultFont());
    show(note, true);
  }

  /**
   * Shows a page. The next page of the same model is swapped in, which keeps the reader's place.
   */
  void showPage(String model, String page) {
    if (browser == null) {
      return;
    }
    String theme = text.getBackground().getRGB().getHSB()[2] < 0.5 ? "dark" : "light";
    wanted = page;
    if (subject.equals(theme + model)) {
      catchUp();
    } else {
      subject = theme + model;
      shown = page;
      ready = false;
      browser.setText(page.replaceFirst("<html", "<html data-theme=\"" + theme + "\""));
    }
    layout.topControl = browser;
    stack.layout();
  }

  /** The state is "busy", "refused" or "idle". */
  void say(String state, String words) {
    Map<String, String> next = Map.of("type", "status", "state", state, "text", words);
    if (!next.equals(status)) {
      status = next;
      post(status);
    }
  }

  void valuesWritten() {
    post(Map.of("type", "written"));
  }

  void focus() {
    (layout.topControl == null ? text : layout.topControl).setFocus();
  }

  private void show(String content, boolean wraps) {
    text.setWordWrap(wraps);
    if (!content.equals(text.getText())) {
      text.setText(content);
    }
    layout.topControl = text;
    stack.layout();
  }

  private void catchUp() {
    if (ready && !wanted.equals(shown)) {
      shown = wanted;
      post(Map.of("type", "page", "html", shown));
    }
  }

  private void post(Map<String, String> message) {
    if (ready && browser != null && !browser.isDisposed()) {
      browser.execute("window.postMessage(" + new Gson().toJson(message) + ", '*')");
    }
  }

  private void takeMessages() {
    try {
      if (browser != null
          && !browser.isDisposed()
          && browser.evaluate("return window.takeMessages ? takeMessages() : '[]'")
              instanceof String messages) {
        PageRequest.allIn(messages).forEach(this::take);
      }
    } catch (SWTException replaced) {
      // Another page is being loaded, and will call when it is ready.
    }
  }

  private void take(PageRequest request) {
    if (request.type().equals("ready")) {
      ready = true;
      catchUp();
      post(status);
    } else {
      requests.accept(request);
    }
  }

  private static @Nullable Browser browser(Composite parent) {
    try {
      Browser browser = new Browser(parent, SWT.NONE);
      // Its own menu has Reload and Back, which would blank a page that has no address.
      browser.addMenuDetectListener(event -> event.doit = false);
      return browser;
    } catch (SWTError | SWTException | LinkageError e) {
      Plugin.log().info("SWT has no browser here, so reports are shown as text: " + e.getMessage());
      return null;
    }
  }
}
