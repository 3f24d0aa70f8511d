package org.teampact.api.model;

import java.util.random.RandomGenerator;

/** Makes whole instances: a generator, a construction or a data set. Must be thread-safe. */
@FunctionalInterface
public interface InstanceSource {
  /** Returns an instance that depends on nothing but this source's settings and the generator. */
  Instance generate(RandomGenerator random);

  /** Returns the source that always gives one instance. */
  static InstanceSource of(Instance instance) {
    return random -> instance;
  }
}
