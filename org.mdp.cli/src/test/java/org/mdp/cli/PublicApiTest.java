package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The stored signatures are those of a release, so they are never edited. */
public class PublicApiTest {
  public record Widened(int old, int added) {}

  public interface Listener {
    void first();

    default void second() {}
  }

  @Test
  void everyPromiseOfTheFirstReleaseIsKept() throws IOException {
    List<String> broken =
        new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/api/1.0.0.txt")));
    assertThat(broken).isNotEmpty();
    broken.removeAll(PublicApi.ofProduct());
    assertThat(broken).as("what release 1.0.0 had and this build lacks").isEmpty();
  }

  @Test
  void aRecordThatGainsAComponentLosesItsOldConstructor() {
    String name = Widened.class.getName();
    assertThat(PublicApi.of(Widened.class))
        .contains(name + ": new(int, int)", name + ": int old()")
        .doesNotContain(name + ": new(int)");
  }

  @Test
  void anInterfaceListsWhatOthersMustImplement() {
    assertThat(PublicApi.of(Listener.class))
        .contains(Listener.class.getName() + ": can be extended by implementing [first()]");
  }
}
