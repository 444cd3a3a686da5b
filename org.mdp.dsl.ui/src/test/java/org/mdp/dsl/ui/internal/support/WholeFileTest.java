package org.mdp.dsl.ui.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @Test
  void aFileIsReplaced(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "old and longer");
    WholeFile.write(file, "técnico", List.of(folder.resolve("missing.csv")));
    assertThat(Files.readString(file)).isEqualTo("técnico");
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndPermissionsAreKept(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    WholeFile.write(link, "new", List.of());
    assertThat(file).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(Files.getPosixFilePermissions(file)).hasSize(2);
  }

  @Test
  void anInputIsNeverReplaced(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("times.csv"), "hours");
    assertThatThrownBy(() -> WholeFile.write(folder.resolve("./times.csv"), "cost", List.of(log)))
        .hasMessageContaining("the model or its data");
    assertThat(log).hasContent("hours");
  }

  @Test
  void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "old");
    assertThatThrownBy(() -> WholeFile.write(file, "half of a pair: \uD83D", List.of()))
        .isInstanceOf(IOException.class);
    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }
}
