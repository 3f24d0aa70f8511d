package org.teampact.plugins.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teampact.api.execution.TrialExecutor;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Plugin;
import org.teampact.api.plugin.Setting;
import org.teampact.api.plugin.Settings;

/** Offers the executor {@code spark}. It names no class of Spark's, which may be absent. */
public final class SparkPlugin implements Plugin {
  private static final String MASTER_PROPERTY = "spark.master";
  private static final Setting<String> MASTER =
      Setting.text("master", "The cluster's URL, in quotes; spark-submit gives its own").optional();
  private static final Setting<Map<String, String>> PROPERTIES =
      Setting.textsByName("properties", "Spark's own, as in { spark.executor.memory = 4g }")
          .optional();

  @Override
  public List<Factory<TrialExecutor>> executors() {
    String submitted = System.getProperty(Submit.LOADER_PROPERTY);
    if (submitted != null && !submitted.equals(SparkPlugin.class.getClassLoader().getName())) {
      // An installed drop-in gives way to the copy that spark-submit started with the cluster's
      // Spark.
      return List.of();
    }
    return List.of(
        Factory.of(
            "spark",
            "Runs trials on an Apache Spark cluster",
            List.of(MASTER, PROPERTIES),
            SparkPlugin::executor));
  }

  private static TrialExecutor executor(Settings settings) {
    requireSpark(settings);
    Map<String, String> properties = new HashMap<>(settings.find(PROPERTIES).orElse(Map.of()));
    for (String key : properties.keySet()) {
      if (!key.startsWith("spark.")) {
        throw settings.error(
            PROPERTIES, "'" + key + "' is not a property of Spark's. Each starts with 'spark.'");
      }
    }
    settings.find(MASTER).ifPresent(master -> properties.put(MASTER_PROPERTY, master));
    if (!properties.containsKey(MASTER_PROPERTY) && System.getProperty(MASTER_PROPERTY) == null) {
      throw settings.error(
          MASTER, "no cluster is named. Add master = \"spark://host:7077\", or use spark-submit");
    }
    return new SparkExecutor(Map.copyOf(properties));
  }

  private static void requireSpark(Settings settings) {
    try {
      Class.forName("org.apache.spark.SparkConf", false, SparkPlugin.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      throw settings.error(
          MASTER,
          "Spark's jars were not loaded with this plugin. Give --plugins the whole drop-in folder,"
              + " or use spark-submit");
    }
  }
}
