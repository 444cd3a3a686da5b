package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Waiting.require;
import static org.mdp.dsl.driver.Waiting.ui;
import static org.mdp.dsl.driver.Waiting.until;
import static org.mdp.dsl.driver.Waiting.untilContains;
import static org.mdp.dsl.driver.Waiting.untilEqual;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.RGB;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** The paper's model and its report, in each theme and without a browser. */
final class AppearanceChecks {
  private AppearanceChecks() {}

  static void light(Driver driver) {
    driver.check("the paper's model is coloured, and solved to 181.98", () -> themed("light"));
    driver.check("the plug-in exports no package", AppearanceChecks::exportsNothing);
  }

  static void dark(Driver driver) {
    driver.check("the colours and the report follow the dark theme", () -> themed("dark"));
    driver.check(
        "page: the fields and the picture work in the dark", () -> PageChecks.manual("dark"));
  }

  static void withoutBrowser(Driver driver) {
    driver.check(
        "the report is text where SWT has no browser",
        () -> {
          Results.solve(Editor.open("repair-shop.mdpm", Editor.paper()));
          untilContains("181.98", Widgets::windowText);
          require(Results.page().isEmpty(), "no web page");
          Desktop.screenshot("no-browser");
        });
  }

  private static void themed(String theme) throws Exception {
    Editor editor = Editor.open("repair-shop.mdpm", Editor.paper());
    RGB background = ui(() -> editor.widget().getBackground().getRGB());
    require(theme.equals("dark") == (brightness(background) < 0.5), "a " + theme + " editor");
    Set<RGB> colours = new HashSet<>();
    for (String token : List.of("// The", "machines", "400", "lambda", "erlang", "slow {")) {
      RGB colour = editor.style(token).foreground.getRGB();
      require(colours.add(colour), "a colour of its own for " + token);
      require(Math.abs(brightness(colour) - brightness(background)) > 0.3, "a legible " + token);
    }
    Results.solveAndReadThePapersCost(editor);
    untilContains("182.63", Results::page);
    untilEqual(theme, () -> Results.evaluate("document.documentElement.dataset.theme"));
    until(
        "charts", () -> Results.evaluate("!!document.querySelector('svg, canvas')").equals("true"));
    Desktop.screenshot(theme);
  }

  private static void exportsNothing() {
    BundleWiring wiring = Platform.getBundle(Driver.PLUGIN).adapt(BundleWiring.class);
    require(wiring.getCapabilities(BundleRevision.PACKAGE_NAMESPACE).isEmpty(), "no export");
    require(wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).isEmpty(), "no import");
  }

  private static double brightness(RGB colour) {
    return (0.299 * colour.red + 0.587 * colour.green + 0.114 * colour.blue) / 255;
  }
}
