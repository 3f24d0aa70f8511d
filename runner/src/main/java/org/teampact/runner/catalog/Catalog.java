package org.teampact.runner.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.teampact.api.InputException;
import org.teampact.api.plugin.Factory;
import org.teampact.api.plugin.Kind;
import org.teampact.api.plugin.Plugin;

/** Every installed factory by kind and name. Immutable. */
public final class Catalog {
  /** A plugin with its origin. */
  public record Installed(Plugin plugin, Origin origin) {}

  /** A factory with its origin. */
  public record Entry<T>(Kind<T> kind, Factory<T> factory, Origin origin) {}

  private final List<Installed> plugins;
  private final List<DropIn> dropIns;
  private final Map<Kind<?>, Map<String, Entry<?>>> entries = new HashMap<>();

  /** Indexes plugins, and refuses a name that two of them use for one kind. */
  public Catalog(List<Installed> plugins) {
    this(plugins, List.of());
  }

  Catalog(List<Installed> plugins, List<DropIn> dropIns) {
    this.plugins = List.copyOf(plugins);
    this.dropIns = List.copyOf(dropIns);
    for (Installed installed : plugins) {
      Kind.all().forEach(kind -> index(kind, installed));
    }
  }

  /** Returns the plugins on the class path. */
  public static Catalog bundled() {
    List<Installed> found = new ArrayList<>();
    for (Plugin plugin : ServiceLoader.load(Plugin.class, Catalog.class.getClassLoader())) {
      Class<?> type = plugin.getClass();
      Origin origin = new Origin(type.getName(), Origin.versionOf(type), Optional.empty());
      found.add(new Installed(plugin, origin));
    }
    return new Catalog(found);
  }

  private <T> void index(Kind<T> kind, Installed installed) {
    Map<String, Entry<?>> named = entries.computeIfAbsent(kind, unused -> new TreeMap<>());
    for (Factory<T> factory : Guards.offered(kind, installed)) {
      Entry<?> earlier = named.put(factory.name(), new Entry<>(kind, factory, installed.origin()));
      if (earlier != null) {
        throw new InputException(
            "%s: the %s name '%s' is already taken by %s. Rename it, or remove one of the two"
                .formatted(
                    installed.origin().label(), kind, factory.name(), earlier.origin().label()));
      }
    }
  }

  /** Returns the plugins, in the order of loading. */
  public List<Installed> plugins() {
    return plugins;
  }

  /** Returns the jars from which {@link PluginLoader} makes this catalogue again elsewhere. */
  public List<DropIn> dropIns() {
    return dropIns;
  }

  /** Returns a kind's entries, in order of name. */
  public <T> List<Entry<T>> all(Kind<T> kind) {
    return List.copyOf(named(kind).values());
  }

  /** Returns a kind's names, in order. */
  public List<String> names(Kind<?> kind) {
    return List.copyOf(named(kind).keySet());
  }

  /** Returns the entry of a kind with a name, if there is one. */
  public <T> Optional<Entry<T>> find(Kind<T> kind, String name) {
    return Optional.ofNullable(named(kind).get(name));
  }

  @SuppressWarnings("unchecked") // index files each entry under its own kind
  private <T> Map<String, Entry<T>> named(Kind<T> kind) {
    return (Map<String, Entry<T>>) (Map<String, ?>) entries.getOrDefault(kind, Map.of());
  }
}
