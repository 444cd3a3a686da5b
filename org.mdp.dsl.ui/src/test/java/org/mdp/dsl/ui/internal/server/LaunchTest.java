package org.mdp.dsl.ui.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaunchTest {
  private static final Path JAVA = Path.of("java");

  @Test
  void javaIsFoundByItsInstallationOrItsProgram() {
    Path own = JavaRuntime.find("").orElseThrow();
    assertThat(JavaRuntime.find(System.getProperty("java.home"))).contains(own);
    assertThat(JavaRuntime.find(" " + own + " ")).contains(own);
    assertThat(JavaRuntime.find(own + "-missing")).isEmpty();
  }

  @Test
  void java17AndNewerAreAccepted() {
    JavaRuntime.checkVersion(
        JAVA, "Picked up JAVA_TOOL_OPTIONS: -Xss1m\nopenjdk version \"17.0.2\"");
    JavaRuntime.checkVersion(JAVA, "java version \"100-ea\"");
    assertThatThrownBy(() -> JavaRuntime.checkVersion(JAVA, "java version \"1.8.0_402\""))
        .hasMessageContaining("is Java 8, which is too old");
    assertThatThrownBy(() -> JavaRuntime.checkVersion(JAVA, "Python 3"))
        .hasMessageContaining("does not run as Java");
  }

  @Test
  void theHeapIsASizeAndNothingElse() {
    assertThat(new Settings("", "").heapOption()).isEqualTo("-XX:MaxRAMPercentage=50");
    assertThat(new Settings("", " 4 GB ").heapOption()).isEqualTo("-Xmx4096m");
    assertThat(List.of("4", "64m", "1,5g", "4g -Dx=y")).noneMatch(Settings::isHeap);
  }

  @Test
  void javasWarningsStayOffTheProtocolsStream() throws IOException {
    List<String> command = new ArrayList<>(List.of(JavaRuntime.find("").orElseThrow().toString()));
    command.addAll(new Settings("", "128m").javaOptions());
    // A young generation larger than the heap draws a warning.
    command.addAll(List.of("-XX:+UseSerialGC", "-Xmn256m", "-version"));
    Process java = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
    assertThat(java.getInputStream()).isEmpty();
    assertThat(java.onExit().join().exitValue()).isZero();
  }

  @Test
  void onlyCrashesInQuickSuccessionEndTheRestarts() {
    Crashes crashes = new Crashes();
    assertThat(
            Stream.of(0, 1, 2, 600, 601, 602, 603)
                .map(second -> crashes.areTooManyWith(Instant.ofEpochSecond(second))))
        .containsExactly(false, false, false, false, false, false, true);
  }
}
