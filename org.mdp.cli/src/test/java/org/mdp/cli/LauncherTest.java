package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher in a small checkout. Its Maven copies a source file to the jar, and its Java prints
 * its arguments and the jar.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SOURCE = "org.mdp.cli/src/main/Source";

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String file : new String[] {"mdpm", "org.mdp.cli/src/main/launcher/build.sh"}) {
      script(checkout.resolve(file), Files.readString(Path.of("..", file)));
    }
    Files.writeString(checkout.resolve("org.mdp.cli/pom.xml"), "");
    Files.writeString(checkout.resolve(SOURCE), "first");
    script(
        folder.resolve("tools/mvn"),
        """
        #!/bin/sh
        echo "$@" | tee -a ../builds
        while [ -e ../hold ]; do sleep 1; done
        grep -q broken org.mdp.cli/src/main/Source && exit 1
        mkdir -p org.mdp.cli/target && cp org.mdp.cli/src/main/Source org.mdp.cli/target/mdpm.jar
        """);
    script(
        folder.resolve("jdk/bin/java"),
        """
        #!/bin/sh
        for word; do echo "$word"; [ "$last" = -jar ] && cat "$word" && echo; last=$word; done
        exit 0
        """);
    Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"\n");
  }

  @Test
  void buildsOnFirstUseAndKeepsMavenOffStandardOutput() throws Exception {
    assertThat(run("solve 'a b' '*'").exits(0, "building").out())
        .endsWith("first\nsolve\na b\n*\n")
        .doesNotContain("-Dquick");
    assertThat(run("").exits(0).err()).isEmpty();
    assertThat(folder.resolve("builds")).content().hasLineCount(1).contains("-Dquick");
  }

  @Test
  void rebuildsAfterASourceChangesButNotATest() throws Exception {
    run("");
    script(checkout.resolve("org.mdp.cli/src/test/Test"), "");
    assertThat(run("").err()).isEmpty();
    Files.writeString(checkout.resolve(SOURCE), "later");
    assertThat(run("").exits(0, "building").out()).endsWith("later\n");
  }

  @Test
  void noticesAChangeWhereThereIsNoCksum() throws Exception {
    String others = "cat cp find grep ln ls md5sum mkdir mv readlink rm rmdir sort tee uname";
    String link = "for t in " + others + "; do ln -s \"$(command -v $t)\" tools/; done;";
    assertThat(start(link + "PATH=$PWD/tools", "").outcome().exits(0).out()).endsWith("first\n");
    Files.writeString(checkout.resolve(SOURCE), "later");
    Outcome again = start("PATH=$PWD/tools", "").outcome().exits(0, "building");
    assertThat(again.out()).endsWith("later\n");
    assertThat(again.err()).hasLineCount(1);
  }

  @Test
  void takesAJarThatMavenHasJustBuilt() throws Exception {
    script(checkout.resolve("org.mdp.cli/target/mdpm.jar"), "by hand");
    assertThat(run("").exits(0).out()).endsWith("by hand\n");
  }

  @Test
  void buildsOnceWhenTwoStartTogether() throws Exception {
    Path hold = Files.createFile(folder.resolve("hold"));
    Child one = start("", "");
    Child other = start("", "");
    for (int i = 0; i < 1200 && (Files.size(one.err()) == 0 || Files.size(other.err()) == 0); i++) {
      Thread.sleep(50);
    }
    Files.delete(hold);
    assertThat(one.outcome().exits(0).out()).endsWith("first\n");
    assertThat(other.outcome().exits(0).out()).endsWith("first\n");
    assertThat(folder.resolve("builds")).content().hasLineCount(1);
  }

  @Test
  void takesOverTheLockOfAKilledBuild() throws Exception {
    Files.createDirectory(checkout.resolve("target"));
    String lock = "ln -s \"$(sh -c 'echo $$')@$(uname -n)\" 'my checkout/target/launcher.lock';";
    assertThat(start(lock, "").outcome().exits(0).out()).endsWith("first\n");
  }

  @Test
  void aFailedBuildNamesItsLogAndRunsNoOldJar() throws Exception {
    run("");
    Files.writeString(checkout.resolve(SOURCE), "broken");
    assertThat(run("").exits(2, "the build failed", "target/launcher.log").out()).isEmpty();
    assertThat(run("").exits(2, "the build failed").out()).isEmpty();
  }

  @Test
  void worksThroughSymbolicLinks() throws Exception {
    Files.createSymbolicLink(folder.resolve("tools/near"), Path.of("../my checkout/mdpm"));
    Files.createSymbolicLink(folder.resolve("tools/far"), folder.resolve("tools/near"));
    Child child = Child.start(folder, "JAVA_HOME=$PWD/jdk PATH=$PWD/tools:$PATH far check");
    assertThat(child.outcome().exits(0).out()).endsWith("first\ncheck\n");
  }

  @Test
  void theUsersHeapReplacesTheDefault() throws Exception {
    assertThat(run("").out()).contains("MaxRAMPercentage");
    assertThat(start("JAVA_OPTS='-Xmx64m -Da=*'", "").outcome().out())
        .contains("-Xmx64m\n-Da=*\n-jar\n")
        .doesNotContain("MaxRAMPercentage");
  }

  @Test
  void anOldOrMissingJavaGetsOneLine() throws Exception {
    Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    assertThat(run("").exits(2, "is Java 8", "17 or newer").err()).hasLineCount(1);
    Files.delete(folder.resolve("jdk/release"));
    script(folder.resolve("jdk/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2");
    assertThat(run("").exits(2, "is Java 11").err()).hasLineCount(1);
    Files.delete(folder.resolve("jdk/bin/java"));
    assertThat(run("").exits(2, "has no bin/java").err()).hasLineCount(1);
    assertThat(start("JAVA_HOME= PATH=tools", "").outcome().exits(2, "Java was not found").err())
        .hasLineCount(1);
  }

  private Outcome run(String arguments) throws Exception {
    return start("", arguments).outcome();
  }

  private Child start(String before, String arguments) throws IOException {
    String environment = "JAVA_HOME=$PWD/jdk; PATH=$PWD/tools:$PATH; ";
    return Child.start(folder, environment + before + " 'my checkout/mdpm' " + arguments);
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
