package org.teampact.runner.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teampact.api.InputException;
import org.teampact.runner.config.Configuration;

/** Input past a limit is refused by a Java whose heap could never hold it. */
class SmallHeapTests {
  @TempDir Path folder;

  /** Prints the refusal of each file in a folder, in order of name. */
  public static void main(String[] arguments) {
    List<String> names =
        InputFiles.local().namesBeside(Path.of(arguments[0], "any")).stream().sorted().toList();
    for (String name : names) {
      Path file = Path.of(arguments[0], name);
      try {
        if (name.endsWith(".conf")) {
          Configuration.load(file, InputFiles.local()).tree();
        } else {
          InputFiles.local().table(file, TableOptions.DETECT, HeaderClues.NONE, message -> {});
        }
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  @Test
  void eachLimitHoldsIn160Megabytes() throws IOException, InterruptedException {
    sparse("1.csv", InputLimits.FILE_BYTES + 1L);
    sparse("2.conf", InputLimits.CONFIGURATION_BYTES + 1L);
    Files.write(folder.resolve("3.csv.gz"), gzipOfZeros());
    Files.write(folder.resolve("4.xlsx"), zipThatDeclaresAGigabyte());
    Files.writeString(folder.resolve("5.csv"), "a,".repeat(InputLimits.COLUMNS + 1));
    Files.writeString(folder.resolve("6.conf"), "a = xy\n" + "a = ${a}${a}\n".repeat(40));
    Files.writeString(folder.resolve("7.conf"), "a = " + "[".repeat(1_000_000));
    Files.writeString(folder.resolve("8.csv"), "1\n".repeat(InputLimits.ROWS + 1));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx160m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTests.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .containsSubsequence(
            "1.csv",
            "512 MB",
            "2.conf",
            "32 MB",
            "3.csv.gz",
            "512 MB",
            "4.xlsx",
            "512 MB",
            "5.csv",
            "100000 columns",
            "6.conf",
            "32 MB",
            "7.conf",
            "64 deep",
            "8.csv",
            "20000000 rows");
    assertThat(java.waitFor()).isZero();
  }

  private void sparse(String name, long size) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(size);
    }
  }

  /** Gzip files joined end to end are one file, so a megabyte is packed only once. */
  private static byte[] gzipOfZeros() throws IOException {
    ByteArrayOutputStream megabyte = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(megabyte)) {
      out.write(new byte[1 << 20]);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int copy = 0; copy <= InputLimits.FILE_BYTES >> 20; copy++) {
      megabyte.writeTo(all);
    }
    return all.toByteArray();
  }

  private static byte[] zipThatDeclaresAGigabyte() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[1000]);
    }
    ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int directory = archive.getInt(archive.limit() - 6);
    return archive.putInt(directory + 24, 1 << 30).array();
  }
}
