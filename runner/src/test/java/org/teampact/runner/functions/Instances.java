package org.teampact.runner.functions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.teampact.api.function.ValueFunction;
import org.teampact.api.model.Instance;
import org.teampact.api.model.InstanceSource;
import org.teampact.runner.catalog.Catalog;
import org.teampact.runner.config.Configuration;
import org.teampact.runner.config.SetupReader;
import org.teampact.runner.table.InputFiles;

/** Makes instances from configurations in a folder, as a user would. */
final class Instances {
  private static final Catalog CATALOG = Catalog.bundled();

  final List<String> warnings = new ArrayList<>();
  private final Path folder;

  Instances(Path folder) {
    this.folder = folder;
  }

  InstanceSource source(String block) {
    Path file = write("instance.conf", "instance { " + block + " }");
    Configuration configuration = Configuration.load(file, InputFiles.local());
    return new SetupReader(CATALOG, warnings::add).source(configuration).part();
  }

  Instance read(String block) {
    return source(block).generate(new SplittableRandom(1));
  }

  ValueFunction function(String block) {
    return read("costs = 1, function { " + block + " }").unscaledFunction();
  }

  Instance fromFile(String text, String block) {
    write("data.txt", text);
    return read("file = data.txt, " + block);
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
