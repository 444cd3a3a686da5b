package org.mdp.dsl.ui.internal.run;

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

/** A report as a web page, or as text where that is wanted or SWT has no browser. */
final class ReportPane {
  private static final String EMPTY = "Solve or simulate a model to see its report here.";

  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final StyledText text;
  private final @Nullable Browser browser;
  private String page = "";

  ReportPane(Composite parent) {
    stack = new Composite(parent, SWT.NONE);
    stack.setLayout(layout);
    text = new StyledText(stack, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setMargins(8, 8, 8, 8);
    browser = browser(stack);
  }

  boolean hasBrowser() {
    return browser != null;
  }

  void show(@Nullable Report report, boolean asText) {
    if (report == null || asText || browser == null) {
      text.setFont(JFaceResources.getTextFont());
      String content = report == null ? EMPTY : report.answer().report("text");
      if (!content.equals(text.getText())) {
        text.setText(content);
      }
      layout.topControl = text;
    } else {
      String themed = report.page(isDark());
      // Loading the same page again would lose the reader's place.
      if (!themed.equals(page)) {
        page = themed;
        browser.setText(themed);
      }
      layout.topControl = browser;
    }
    stack.layout();
  }

  void focus() {
    (layout.topControl == null ? text : layout.topControl).setFocus();
  }

  private boolean isDark() {
    return text.getBackground().getRGB().getHSB()[2] < 0.5;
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
