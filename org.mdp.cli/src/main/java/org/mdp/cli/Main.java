package org.mdp.cli;

import java.util.Locale;
import org.mdp.cli.internal.command.Mdpm;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Interruption;

/** Runs the command line on the streams and signals of the process. */
final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // Guice would generate classes at each start, which is slow and makes Java 25 warn.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // Picocli would load converters for dates and SQL types, and look for Groovy.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // A second thread only slows the solver down until its loops are compiled.
    System.getProperties().putIfAbsent("mdpm.warmUpMillis", "1000");
    Mdpm.prepareFor(arguments);
    Console console = Console.ofProcess();
    // Whatever a library prints must not end up among the results.
    System.setOut(System.err);
    Interruption interruption = Interruption.bySignal(console);
    int status = Mdpm.run(console, interruption, arguments);
    interruption.finished(status);
    System.exit(status);
  }
}
