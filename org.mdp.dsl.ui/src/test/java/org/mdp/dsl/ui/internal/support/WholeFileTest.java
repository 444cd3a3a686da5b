package org.mdp.dsl.ui.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @Test
  void aFileIsReplaced(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "old and longer");
    WholeFile.write(file, "técnico");
    assertThat(Files.readString(file)).isEqualTo("técnico");
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }

  @Test
  void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "old");
    assertThatThrownBy(() -> WholeFile.write(file, "half of a pair: \uD83D"))
        .isInstanceOf(IOException.class);
    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }
}
