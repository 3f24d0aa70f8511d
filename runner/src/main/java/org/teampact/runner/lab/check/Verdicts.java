package org.teampact.runner.lab.check;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What is known of each property so far. */
final class Verdicts {
  private final Map<Property, Inequality> witnesses = new EnumMap<>(Property.class);
  private final Map<Property, String> proofs = new EnumMap<>(Property.class);
  private final Map<Property, Long> samples = new EnumMap<>(Property.class);

  boolean isOpen(Property property) {
    return !witnesses.containsKey(property) && !proofs.containsKey(property);
  }

  boolean isProved(Property property) {
    return proofs.containsKey(property);
  }

  Optional<Inequality> witness(Property property) {
    return Optional.ofNullable(witnesses.get(property));
  }

  Optional<String> proof(Property property) {
    return Optional.ofNullable(proofs.get(property));
  }

  long samples(Property property) {
    return samples.getOrDefault(property, 0L);
  }

  void prove(Property property, String how) {
    if (isOpen(property)) {
      proofs.put(property, how);
    }
  }

  /** Refutes an open property, and those that need it, if an inequality fails. */
  void test(Property property, Inequality required) {
    if (isOpen(property) && required.isViolated()) {
      witnesses.put(property, required);
      for (Property narrower : Property.values()) {
        boolean needsIt =
            property == Property.MONOTONE ? narrower == Property.XOS : narrower.implies(property);
        if (needsIt && isOpen(narrower)) {
          witnesses.put(narrower, required);
        }
      }
    }
  }

  /** Tests an inequality as one more sample. */
  void sample(Property property, Inequality required) {
    countSample(property);
    test(property, required);
  }

  /** Samples the three properties that say how a marginal changes as the team grows. */
  void sampleMarginals(Inequality diminishing) {
    countSample(Property.ADDITIVE);
    sample(Property.SUBMODULAR, diminishing);
    sample(Property.SUPERMODULAR, diminishing.reversed());
  }

  /** Samples symmetry with two teams of one size. */
  void sampleSymmetry(Reading one, Reading other) {
    sample(Property.SYMMETRIC, Inequality.atMost(one, other));
    test(Property.SYMMETRIC, Inequality.atMost(other, one));
  }

  void countSample(Property property) {
    if (isOpen(property)) {
      samples.merge(property, 1L, Long::sum);
    }
  }
}
