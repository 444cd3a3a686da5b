package org.mdp.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import org.mdp.report.internal.text.TerminalText;
import org.mdp.solver.text.InvalidFileException;

/**
 * The standard streams, always in UTF-8, and the worst that has been reported on them: an error
 * cannot be printed without counting towards the exit status.
 */
public final class Console {
  public static final String PROGRAM = "mdpm";

  /** The line must not wrap, since a carriage return could not undo that. */
  private static final int PROGRESS_WIDTH = 79;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean terminal;
  private ExitStatus status = ExitStatus.DONE;
  private boolean outputFailed;
  private int progressShown;

  /**
   * Makes a console on any streams.
   *
   * @param terminal whether someone watches standard error, so that progress is worth showing
   */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  /** Avoids System.out, which hides a full disk. The launcher knows if there is a terminal. */
  public static Console ofProcess() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("mdpm.terminal"));
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Tells whether both streams go to the terminal. The launcher says so, where it can tell. */
  public boolean isOneScreen() {
    String said = System.getProperty("mdpm.outputOnTerminal", "false");
    return said.equals("unknown") ? javaSeesTerminal() : terminal && said.equals("true");
  }

  @SuppressWarnings("SystemConsoleNull") // Its advice is the call below, which Java 17 lacks.
  private static boolean javaSeesTerminal() {
    Object console = System.console();
    try {
      // Java 22 to 24 have a console also where the streams are redirected.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output for a protocol of bytes. Text goes through {@link #print}. */
  public OutputStream rawOut() {
    return out;
  }

  public void print(String text) {
    print(writer -> writer.write(text));
  }

  /** Writes to standard output. A failure is reported once, and later output is dropped. */
  public synchronized void print(Content content) {
    if (outputFailed) {
      return;
    }
    showProgress("");
    try {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      content.writeTo(writer);
      writer.flush();
    } catch (IOException e) {
      outputFailed = true;
      report(Refusal.unwritable("standard output", e));
    }
  }

  public synchronized boolean hasOutputFailed() {
    return outputFailed;
  }

  /** Writes whole lines to standard error. */
  public synchronized void say(String lines) {
    showProgress("");
    err.print(lines + "\n");
  }

  public void warn(Object place, String message) {
    say(place + ": warning: " + Excerpt.printable(message));
  }

  public synchronized void error(ExitStatus cause, Object place, String message) {
    say(place + ": error: " + Excerpt.printable(message));
    status = status.worse(cause);
  }

  /** Runs one step of a command. If it is refused, says why, so that the next step can follow. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      report(refusal);
    } catch (InvalidFileException e) {
      ExitStatus cause = e.isTooLarge() ? ExitStatus.UNFINISHED : ExitStatus.INVALID_INPUT;
      error(cause, e.location(), e.reason());
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      error(
          ExitStatus.UNFINISHED,
          PROGRAM,
          "Java's heap of " + megabytes + " MB ran out: give it more, as with JAVA_OPTS=-Xmx8g");
    }
  }

  public void report(Refusal refusal) {
    error(refusal.status(), refusal.place(), String.valueOf(refusal.getMessage()));
  }

  public synchronized ExitStatus status() {
    return status;
  }

  /** Replaces the line of progress on a terminal. An empty one removes it. */
  synchronized void showProgress(String line) {
    if (!terminal || (line.isEmpty() && progressShown == 0)) {
      return;
    }
    String shown = Excerpt.printable(line.substring(0, Math.min(line.length(), PROGRESS_WIDTH)));
    err.print("\r" + " ".repeat(progressShown) + "\r" + shown);
    progressShown = TerminalText.width(shown);
  }
}
