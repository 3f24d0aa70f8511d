package org.teampact.runner.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teampact.api.InputException;
import org.teampact.runner.text.Warnings;

/**
 * Finds the plugins in jars and folders. In a folder each jar is a plugin of its own, and each
 * sub-folder of jars is one plugin with its libraries. It runs no code of theirs.
 */
public final class DropInFinder {
  private static final Pattern BUILD_LEFTOVER =
      Pattern.compile("\\..*|.*-(sources|javadoc|tests)\\.jar");
  private static final String UNSHADED = "original-";
  private static final List<String> SHADED_ENDINGS =
      List.of("-shaded.jar", "-all.jar", "-jar-with-dependencies.jar");

  private final Warnings warnings;
  private final Map<Path, PluginJar> jars = new HashMap<>();

  /** Creates a finder that warns of jars that it passes over. */
  public DropInFinder(Warnings warnings) {
    this.warnings = warnings;
  }

  /** Returns the plugins in the installation's own folder, which may be empty or absent. */
  public List<DropIn> installed() {
    String home = System.getProperty("teampact.home");
    Path folder = home == null ? null : Path.of(home, "drop-ins");
    return folder != null && Files.isDirectory(folder) ? inFolder(folder) : List.of();
  }

  /** Returns the plugins in a jar or a folder, and refuses one that has none. */
  public List<DropIn> at(Path path) {
    if (Files.isRegularFile(path)) {
      PluginJar jar = read(path);
      if (!jar.isPlugin()) {
        throw jar.notAPlugin();
      }
      return List.of(withLibraries(List.of(jar)));
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(
          path + ": there is no such jar or folder of plugins. Check the path, or build it first");
    }
    List<DropIn> found = inFolder(path);
    if (found.isEmpty()) {
      throw new InputException(
          path
              + ": there is no plugin jar in this folder. In a Maven project, run 'mvn package'"
              + " and load the folder 'target'");
    }
    return found;
  }

  /** Drops each plugin that is also in another of these, keeping the one with more libraries. */
  public List<DropIn> withoutRepeats(List<DropIn> found) {
    List<DropIn> largestFirst = new ArrayList<>(found);
    largestFirst.sort(Comparator.comparingInt(dropIn -> -dropIn.jars().size()));
    List<PluginJar> seen = new ArrayList<>();
    List<DropIn> kept = new ArrayList<>();
    for (DropIn dropIn : largestFirst) {
      List<PluginJar> own =
          dropIn.jars().stream().map(this::read).filter(PluginJar::isPlugin).toList();
      if (!own.stream().allMatch(jar -> seen.stream().anyMatch(jar::isCopyOf))) {
        seen.addAll(own);
        kept.add(dropIn);
      }
    }
    return found.stream().distinct().filter(kept::contains).toList();
  }

  private List<DropIn> inFolder(Path folder) {
    List<DropIn> found = new ArrayList<>();
    List<PluginJar> loose = jarsIn(folder);
    loose.stream()
        .filter(PluginJar::isPlugin)
        .forEach(jar -> found.add(withLibraries(List.of(jar))));
    List<PluginJar> strays = new ArrayList<>();
    for (Path child : children(folder).filter(Files::isDirectory).toList()) {
      List<PluginJar> together = jarsIn(child);
      if (together.stream().anyMatch(PluginJar::isPlugin)) {
        found.add(withLibraries(together));
      } else {
        strays.addAll(together);
      }
    }
    List<Path> used = found.stream().flatMap(dropIn -> dropIn.jars().stream()).toList();
    for (PluginJar jar : loose) {
      if (!used.contains(jar.path())) {
        throw jar.notAPlugin();
      }
    }
    boolean isBuildFolder = Files.isDirectory(folder.resolve("classes"));
    for (PluginJar jar : strays) {
      if (jar.misspeltService().isPresent()) {
        throw jar.notAPlugin();
      }
      if (!isBuildFolder && !used.contains(jar.path())) {
        warnings.warn(jar.path() + " is not loaded, since no jar in its folder has a provider.");
      }
    }
    return found;
  }

  private List<PluginJar> jarsIn(Path folder) {
    return children(folder)
        .filter(path -> Files.isRegularFile(path) && isWanted(path))
        .map(this::read)
        .toList();
  }

  private static boolean isWanted(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".jar") || BUILD_LEFTOVER.matcher(name).matches()) {
      return false;
    }
    // The shade plugin leaves the thin jar beside the whole one, under one of these two names.
    if (name.startsWith(UNSHADED)
        && Files.exists(file.resolveSibling(name.substring(UNSHADED.length())))) {
      return false;
    }
    String stem = name.substring(0, name.length() - ".jar".length());
    return SHADED_ENDINGS.stream().noneMatch(end -> Files.exists(file.resolveSibling(stem + end)));
  }

  private DropIn withLibraries(List<PluginJar> together) {
    Set<Path> all = new LinkedHashSet<>();
    together.stream().filter(PluginJar::isPlugin).forEach(jar -> all.add(jar.path()));
    together.forEach(jar -> all.add(jar.path()));
    together.forEach(jar -> addClassPath(jar, all));
    return new DropIn(List.copyOf(all));
  }

  private void addClassPath(PluginJar jar, Set<Path> all) {
    for (Path named : jar.classPath()) {
      PluginJar library = read(named);
      if (all.add(library.path())) {
        addClassPath(library, all);
      }
    }
  }

  private PluginJar read(Path path) {
    return jars.computeIfAbsent(path.toAbsolutePath().normalize(), PluginJar::read);
  }

  private static Stream<Path> children(Path folder) {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.sorted().toList().stream();
    } catch (IOException unreadable) {
      throw new InputException(
          folder + ": this folder of plugins cannot be read. Check its permissions", unreadable);
    }
  }
}
