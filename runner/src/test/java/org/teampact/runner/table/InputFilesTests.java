package org.teampact.runner.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teampact.api.InputException;

class InputFilesTests {
  @TempDir Path folder;

  private final InputFiles files = InputFiles.local();

  @Test
  void whatWasReadIsListedWithItsChecksum() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "abc");
    // The example in FIPS 180-2.
    assertThat(files.checksum(folder.resolve("x/../a.txt")))
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(files.used()).containsExactly(file);
  }

  @Test
  void aTableIsParsedOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n1,2\n");
    Table first = files.table(file, TableOptions.DETECT, HeaderClues.NONE, message -> {});
    Table second = files.table(file, TableOptions.DETECT, HeaderClues.NONE, message -> {});
    assertThat(second.numbers(0, message -> {})).isSameAs(first.numbers(0, message -> {}));
  }

  @Test
  void shippedFilesNeverComeFromTheDisk() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "abc");
    assertThat(InputFiles.shipped(Map.of(file, new byte[] {1})).bytes(file)).containsExactly(1);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> InputFiles.shipped(Map.of()).bytes(file))
        .withMessageContaining("not sent");
  }

  @Test
  void onlyFilesAreRead() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> files.bytes(folder))
        .withMessageContaining("folder");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> files.bytes(folder.resolve("absent.csv")))
        .withMessageContaining("absent.csv: there is no such file");
  }
}
