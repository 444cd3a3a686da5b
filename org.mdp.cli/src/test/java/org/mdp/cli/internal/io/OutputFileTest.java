package org.mdp.cli.internal.io;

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

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesTheOldFileAndNoDraft() throws IOException {
    Path path = Files.writeString(folder.resolve("table.csv"), "old");
    Content failing =
        writer -> {
          writer.write("x".repeat(100_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.at(path, List.of()).write(failing))
        .isInstanceOf(Refusal.class)
        .hasMessage("cannot be written: No space left on device");
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("table.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    OutputFile.at(link, List.of()).write("new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }
}
