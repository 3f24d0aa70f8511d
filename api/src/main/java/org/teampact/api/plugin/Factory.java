package org.teampact.api.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A named way to make a part from its settings. Validation, {@code teampact plugins NAME} and the
 * reference page all come from this one declaration.
 *
 * @param <T> what it makes
 */
public final class Factory<T> {
  private final String name;
  private final String summary;
  private final List<Setting<?>> settings;
  private final Function<Settings, ? extends T> creator;

  private Factory(
      String name,
      String summary,
      List<Setting<?>> settings,
      Function<Settings, ? extends T> creator) {
    this.name = name;
    this.summary = summary;
    this.settings = settings;
    this.creator = creator;
  }

  /**
   * Declares a part.
   *
   * @param name what users write: lower-case letters, digits and hyphens
   * @param summary one line of help
   * @param settings all that the creator reads; none may be named "type", which picks the part
   * @param creator makes the part, and throws {@link Settings#error} for values it cannot take
   */
  public static <T> Factory<T> of(
      String name,
      String summary,
      List<? extends Setting<?>> settings,
      Function<Settings, ? extends T> creator) {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException(
          "the name '" + name + "' must be lower-case letters, digits and hyphens");
    }
    Set<String> taken = new HashSet<>(Set.of("type"));
    for (Setting<?> setting : settings) {
      if (!taken.add(setting.name())) {
        throw new IllegalArgumentException(
            name + " declares the setting '" + setting.name() + "', whose name is taken");
      }
    }
    return new Factory<>(name, summary, List.copyOf(settings), creator);
  }

  /** Declares a part that has no settings. */
  public static <T> Factory<T> of(String name, String summary, T part) {
    return of(name, summary, List.of(), settings -> part);
  }

  /** Returns what users write. */
  public String name() {
    return name;
  }

  /** Returns one line of help. */
  public String summary() {
    return summary;
  }

  /** Returns the declared settings. */
  public List<Setting<?>> settings() {
    return settings;
  }

  /** Makes the part. */
  public T create(Settings values) {
    return creator.apply(values);
  }
}
