package org.teampact.plugins.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.teampact.plugins.spark.LoopbackCluster.DROP_IN;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.teampact.plugins.spark.LoopbackCluster.Child;
import outsider.OutsidePlugin;

/** The tests share one cluster, which takes long to start; the last kills a worker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(600)
class ClusterIT {
  private static final Path RUNNER = Path.of("../../runner/target").toAbsolutePath();
  private static final String EXPERIMENT =
      """
      include "pool.conf"
      solvers = [exhaustive, lottery]
      sweep = [
        { path = objective, values = [thrift, utility] }
        { path = constraints.0.b, from = 0.25, to = 1, step = 0.25 }
      ]
      repetitions = 25
      ratios = true
      gaps = [[welfare, thrift]]
      time-limit = 10m
      """;

  private Path folder;
  private Path home;
  private LoopbackCluster cluster;
  private String master;
  private List<String> local;

  @BeforeAll
  @Timeout(600)
  void startMasterAndRunLocally(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path temporary)
      throws Exception {
    folder = temporary;
    home = folder.resolve("teampact");
    Path library = Files.createDirectories(home.resolve("lib"));
    String jars = Files.readString(RUNNER.resolve("class-path.txt")).strip();
    for (String jar : Splitter.on(File.pathSeparatorChar).split(jars)) {
      Files.copy(Path.of(jar), library.resolve(Path.of(jar).getFileName()));
    }
    Files.copy(RUNNER.resolve("teampact-runner.jar"), library.resolve("teampact-runner.jar"));
    Files.createSymbolicLink(
        Files.createDirectory(home.resolve("drop-ins")).resolve("spark"), DROP_IN);
    cluster = new LoopbackCluster(folder.resolve("spark"));
    master = cluster.startMaster();
    local = resultsOf(teampact(run("local")), "local");
    assertThat(local).hasSize(400).anyMatch(line -> line.contains("sees Spark: false"));
  }

  @AfterAll
  void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  @Test
  @Order(1)
  void theDropInGivesTheLocalResultsWithoutASharedDisk() throws Exception {
    Path meeting = Files.createDirectory(folder.resolve("meeting"));
    List<String> command = run("dropped");
    command.add("--set");
    command.add(
        "executor={ type = spark, master = \"%s\", properties { %s = \"%s\", %s = \"%s\" } }"
            .formatted(
                master,
                "spark.executorEnv." + OutsidePlugin.MEETING,
                meeting,
                "spark.executor.extraJavaOptions",
                LoopbackCluster.QUICK_JVM));
    Child driver = teampact(command);
    driver.await(() -> driver.log().contains("Sending the trials"));
    Files.move(folder.resolve("dropped"), folder.resolve("gone"));
    cluster.startWorker();
    cluster.startWorker();
    assertThat(resultsOf(driver, "dropped")).isEqualTo(local);
    assertThat(meeting.toFile().list()).hasSize(2).doesNotContain("" + driver.process().pid());
  }

  @Test
  @Order(2)
  void sparkSubmitGivesTheLocalResultsThoughAWorkerIsKilled() throws Exception {
    Path victim = folder.resolve("victim");
    Path meeting = Files.createDirectory(folder.resolve("second-meeting"));
    List<String> command = new ArrayList<>(List.of("--master", master));
    for (String property :
        List.of(
            "spark.executorEnv." + OutsidePlugin.VICTIM + "=" + victim,
            "spark.executorEnv." + OutsidePlugin.MEETING + "=" + meeting,
            "spark.executor.extraJavaOptions=" + LoopbackCluster.QUICK_JVM)) {
      command.addAll(List.of("--conf", property));
    }
    command.addAll(List.of(DROP_IN.resolve("teampact-spark.jar").toString(), home.toString()));
    command.addAll(run("submitted"));
    Child driver = cluster.spark("SparkSubmit", command);
    Path results = out("submitted").resolve("results.jsonl");
    driver.await(() -> Files.isSymbolicLink(victim) && Files.size(results) > 0);
    assertThat(Files.readAllLines(results)).hasSizeLessThan(local.size());
    cluster.killWorkerOf(Long.parseLong(Files.readSymbolicLink(victim).toString()));
    assertThat(resultsOf(driver, "submitted")).isEqualTo(local);
    assertThat(driver.log()).contains("Lost executor");
  }

  /** Writes the experiment, its data and its plugin to a new folder; returns what runs them. */
  private List<String> run(String name) throws IOException {
    Path project = Files.createDirectory(folder.resolve(name));
    Files.writeString(
        project.resolve("pool.csv"), "name,cost,skills\nada,0.2,a;b\nbo,0.1,b;c\ncy,0.3,d;e;f\n");
    Files.writeString(
        project.resolve("pool.conf"),
        "instance { agents = pool.csv, function { type = coverage, sets { column = skills } } }");
    Path file = Files.writeString(project.resolve("study.conf"), EXPERIMENT);
    Path jar = project.resolve("outsider.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("outsider/OutsidePlugin.class"));
      Files.copy(Path.of("target/test-classes/outsider/OutsidePlugin.class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/org.teampact.api.plugin.Plugin"));
      out.write(OutsidePlugin.class.getName().getBytes(UTF_8));
    }
    return new ArrayList<>(
        List.of(
            "run", file.toString(), "--out", out(name).toString(), "--plugins", jar.toString()));
  }

  private Path out(String name) {
    return folder.resolve(name + "-results");
  }

  private Child teampact(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add("-Dteampact.home=" + home);
    command.addAll(List.of("-cp", home.resolve("lib") + File.separator + "*"));
    command.add("org.teampact.runner.cli.Main");
    command.addAll(arguments);
    return cluster.java(command);
  }

  private List<String> resultsOf(Child driver, String name) throws Exception {
    int status = driver.process().waitFor();
    assertThat(status).as(driver.log()).isZero();
    assertThat(out(name).resolve("report.html")).isNotEmptyFile();
    return Files.readAllLines(out(name).resolve("results.jsonl")).stream()
        .map(line -> line.replaceFirst("\"seconds\":[^,]*,", ""))
        .toList();
  }
}
