package org.teampact.runner.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** The entries of a jar that a test compiles, alters and writes. Immutable. */
public final class TestJar {
  private static final Pattern CLASS_NAME = Pattern.compile("public (?:final )?class (\\w+)");
  private static final String IMPORTS =
      """
      package outside;
      import java.util.*;
      import org.teampact.api.function.*;
      import org.teampact.api.model.*;
      import org.teampact.api.number.*;
      import org.teampact.api.plugin.*;
      import org.teampact.api.solver.*;
      """;

  private final Map<String, byte[]> entries;

  private TestJar(Map<String, byte[]> entries) {
    this.entries = entries;
  }

  /** Returns the source of the plugin class {@code outside.Entry} with a body. */
  public static String entry(String body) {
    return IMPORTS + "public class Entry implements Plugin {" + body + "}";
  }

  /** Compiles whole source files against the tests' class path, and names outside.Entry. */
  public static TestJar compile(Path scratch, String... sources) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "build");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    for (String source : sources) {
      Matcher name = CLASS_NAME.matcher(source);
      assertThat(name.find()).isTrue();
      arguments.add(Files.writeString(folder.resolve(name.group(1) + ".java"), source).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();
    Map<String, byte[]> entries = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replace('\\', '/');
        entries.put(name, Files.readAllBytes(file));
      }
    }
    return new TestJar(entries).with(PluginJar.SERVICE, "# A comment\noutside.Entry\n");
  }

  TestJar with(String name, String text) {
    return with(name, text.getBytes(UTF_8));
  }

  TestJar with(String name, byte[] bytes) {
    Map<String, byte[]> more = new TreeMap<>(entries);
    more.put(name, bytes);
    return new TestJar(more);
  }

  TestJar withManifest(String line) {
    return with("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n" + line + "\n");
  }

  TestJar without(String... prefixes) {
    Map<String, byte[]> fewer = new TreeMap<>(entries);
    fewer.keySet().removeIf(name -> Stream.of(prefixes).anyMatch(name::startsWith));
    return new TestJar(fewer);
  }

  byte[] bytesOf(String name) {
    return entries.get(name).clone();
  }

  /** Writes the jar, and the folders above it. */
  public Path writeTo(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }
}
