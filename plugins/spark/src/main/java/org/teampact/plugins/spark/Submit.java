package org.teampact.plugins.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The class that {@code spark-submit} starts. It runs Teampact in a class loader that sees Spark
 * itself and none of Spark's libraries.
 */
public final class Submit {
  static final String LOADER_PROPERTY = "teampact.spark.submitted";
  private static final String MAIN = "org.teampact.runner.cli.Main";
  private static final List<String> LIBRARY_FOLDERS = List.of("lib", "target/launcher/lib");
  private static final int BAD_INPUT = 2;

  private Submit() {}

  /** Takes Teampact's folder, and then the arguments of {@code teampact}. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Optional<Path> library =
        Stream.of(arguments)
            .limit(1)
            .flatMap(home -> LIBRARY_FOLDERS.stream().map(Path.of(home)::resolve))
            .filter(Files::isDirectory)
            .findFirst();
    if (library.isEmpty()) {
      System.err.println(
          "error: the first argument after the jar must be Teampact's folder, as in"
              + " '/opt/teampact run FILE --out DIR'. In a checkout, run ./teampact once to build it.");
      System.exit(BAD_INPUT);
    }
    System.setProperty("teampact.home", Path.of(arguments[0]).toAbsolutePath().toString());
    List<String> command = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
    if (command.indexOf("run") == 0) {
      command.addAll(1, List.of("--set", "executor.type=spark"));
    }
    ClassLoader teampact = loader(library.orElseThrow());
    System.setProperty(LOADER_PROPERTY, teampact.getName());
    Thread.currentThread().setContextClassLoader(teampact);
    teampact
        .loadClass(MAIN)
        .getMethod("main", String[].class)
        .invoke(null, (Object) command.toArray(String[]::new));
  }

  private static ClassLoader loader(Path library) throws IOException {
    List<URL> classPath = new ArrayList<>();
    try (Stream<Path> files = Files.list(library)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        classPath.add(jar.toUri().toURL());
      }
    }
    classPath.add(ownJar().toUri().toURL());
    ClassLoader spark =
        new BorrowingLoader(
            ClassLoader.getPlatformClassLoader(),
            Submit.class.getClassLoader(),
            List.of("org.apache.spark.", "scala."));
    return new URLClassLoader("teampact", classPath.toArray(URL[]::new), spark);
  }

  static Path ownJar() {
    URL location = Submit.class.getProtectionDomain().getCodeSource().getLocation();
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException unescaped) {
      return Path.of(location.getPath());
    }
  }
}
