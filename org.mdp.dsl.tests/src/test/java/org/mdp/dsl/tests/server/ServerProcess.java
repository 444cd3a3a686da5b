package org.mdp.dsl.tests.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mdp.dsl.ide.ModelLanguageServer;

/** The server in a JVM of its own. */
final class ServerProcess {
  private ServerProcess() {}

  static ProcessBuilder with(String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), ServerProcess.class.getName()));
    return new ProcessBuilder(command);
  }

  public static void main(String[] arguments) {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(ModelLanguageServer.serve(System.in, System.out));
  }
}
