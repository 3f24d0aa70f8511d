package org.teampact.plugins.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and its workers, each a JVM on loopback with Spark's jars and no others. */
final class LoopbackCluster implements AutoCloseable {
  static final Path DROP_IN = Path.of("target/spark").toAbsolutePath();
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final String LOOPBACK = "127.0.0.1";

  /** A process with the file that has its output. */
  record Child(Process process, Path logFile) {
    String log() throws IOException {
      return Files.readString(logFile);
    }

    void await(Callable<Boolean> condition) throws Exception {
      while (!condition.call()) {
        if (!process.isAlive()) {
          throw new AssertionError("it ended early: " + log());
        }
        Thread.sleep(50);
      }
    }

    void kill() {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private final Path home;
  private final List<Child> children = new ArrayList<>();
  private final List<Child> workers = new ArrayList<>();
  private String url = "";

  LoopbackCluster(Path home) throws IOException {
    this.home = home;
    Files.createDirectories(home.resolve("jars"));
    Files.createDirectories(home.resolve("tmp"));
    Files.createFile(home.resolve("RELEASE"));
    try (Stream<Path> jars = Files.list(DROP_IN)) {
      for (Path jar : jars.filter(each -> !each.endsWith("teampact-spark.jar")).toList()) {
        Files.createSymbolicLink(home.resolve("jars").resolve(jar.getFileName()), jar);
      }
    }
  }

  /** Starts the master on a free port and returns its URL. */
  String startMaster() throws Exception {
    Child master =
        spark("master.Master", List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
    Pattern started = Pattern.compile("Starting Spark master at (spark://\\S+:\\d+)\\s");
    master.await(() -> started.matcher(master.log()).find());
    Matcher line = started.matcher(master.log());
    url = line.results().findFirst().orElseThrow().group(1);
    return url;
  }

  void startWorker() throws IOException {
    String folder = home.resolve("worker-" + workers.size()).toString();
    List<String> arguments = new ArrayList<>(List.of("--host", LOOPBACK, "--webui-port", "0"));
    arguments.addAll(List.of("--cores", "1", "--memory", "1g", "--work-dir", folder, url));
    workers.add(spark("worker.Worker", arguments));
  }

  /** Kills the worker that started an executor, and the executor, without notice. */
  void killWorkerOf(long executor) {
    workers.stream()
        .filter(worker -> worker.process().descendants().anyMatch(each -> each.pid() == executor))
        .findFirst()
        .orElseThrow()
        .kill();
  }

  /** Starts a class of Spark's {@code deploy} package, as its scripts do. */
  Child spark(String main, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp"));
    command.add(home.resolve("jars") + File.separator + "*");
    command.add("org.apache.spark.deploy." + main);
    command.addAll(arguments);
    return java(command);
  }

  Child java(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(QUICK_JVM.split(" ")));
    command.addAll(List.of("-Xmx1g", "-Djava.io.tmpdir=" + home.resolve("tmp")));
    command.addAll(arguments);
    Path log = home.resolve("log-" + children.size());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK));
    Child child = new Child(builder.start(), log);
    children.add(child);
    return child;
  }

  @Override
  public void close() {
    children.forEach(Child::kill);
  }
}
