package org.mdp.dsl.driver;

import static org.mdp.dsl.driver.Waiting.require;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;

/** The real keyboard, mouse and screen of the X server. */
final class Desktop {
  private Desktop() {}

  static void press(String keys) throws Exception {
    run("xdotool", "key", keys);
  }

  static void hold(String key) throws Exception {
    run("xdotool", "keydown", key);
  }

  static void release(String key) throws Exception {
    run("xdotool", "keyup", key);
  }

  /** The title of the window that the X server sends keys to; empty if there is none. */
  static String focusedWindow() throws Exception {
    Process xdotool =
        new ProcessBuilder("xdotool", "getwindowfocus", "getwindowname")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new String(xdotool.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }

  /** Left over a text, the pointer would raise a hover. */
  static void parkPointer() throws Exception {
    point(new Point(0, 0));
  }

  static void type(String text) throws Exception {
    run("xdotool", "type", "--delay", "30", text);
  }

  static void point(Point place) throws Exception {
    run("xdotool", "mousemove", String.valueOf(place.x), String.valueOf(place.y));
  }

  static void click(Point place, int button) throws Exception {
    point(place);
    run("xdotool", "click", String.valueOf(button));
  }

  static void screenshot(String name) {
    try {
      // Only for people to look at: no check depends on this pause for painting.
      Thread.sleep(700);
      run("import", "-window", "root", output().resolve(name + ".png").toString());
    } catch (Exception e) {
      System.out.println("No screenshot " + name + ": " + e);
    }
  }

  static Path output() {
    return Path.of(System.getProperty("driver.output"));
  }

  static void run(String... command) throws Exception {
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    require(status == 0, String.join(" ", command) + " succeeds");
  }
}
