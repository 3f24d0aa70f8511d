package org.teampact.plugins.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.teampact.api.execution.TrialExecutor;
import org.teampact.api.execution.Workload;

/** Makes this process a Spark driver for the length of one run. */
final class SparkExecutor implements TrialExecutor {
  private final Map<String, String> properties;

  SparkExecutor(Map<String, String> properties) {
    this.properties = properties;
  }

  @Override
  public void execute(Workload workload) {
    Thread thread = Thread.currentThread();
    ClassLoader hosts = thread.getContextClassLoader();
    // Spark finds its libraries, and our tasks, through the loader that its threads inherit.
    thread.setContextClassLoader(
        new BorrowingLoader(
            SparkConf.class.getClassLoader(),
            SparkExecutor.class.getClassLoader(),
            List.of("org.teampact.")));
    try (JavaSparkContext spark = new JavaSparkContext(configuration())) {
      addJars(spark, workload);
      new Dispatcher(spark, workload).run();
    } catch (RuntimeException failure) {
      throw failure;
    } catch (Exception undeclared) {
      // Scala throws checked exceptions without declaring them.
      throw new IllegalStateException(undeclared.getMessage(), undeclared);
    } finally {
      thread.setContextClassLoader(hosts);
    }
  }

  /** As in any Spark application, what it sets itself wins over what spark-submit was given. */
  private SparkConf configuration() {
    SparkConf conf = new SparkConf();
    properties.forEach(conf::set);
    return conf.setIfMissing("spark.app.name", "teampact")
        .setIfMissing("spark.log.level", "WARN")
        .setIfMissing("spark.ui.enabled", "false")
        .set("spark.ui.showConsoleProgress", "false")
        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
  }

  private static void addJars(JavaSparkContext spark, Workload workload) {
    List<Path> jars = new ArrayList<>(workload.jobClassPath());
    jars.add(Submit.ownJar());
    for (Path jar : jars) {
      if (spark.jars().stream().noneMatch(added -> added.endsWith("/" + jar.getFileName()))) {
        spark.addJar(jar.toUri().toString());
      }
    }
  }
}
