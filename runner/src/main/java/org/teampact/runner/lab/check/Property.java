package org.teampact.runner.lab.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teampact.api.function.FunctionClass;
import org.teampact.api.model.Instance;

/** What {@code check} asks of a function: the API's classes, and the monotonicity they assume. */
enum Property {
  MONOTONE(null),
  ADDITIVE(FunctionClass.ADDITIVE),
  SUBMODULAR(FunctionClass.SUBMODULAR),
  XOS(FunctionClass.XOS),
  SUBADDITIVE(FunctionClass.SUBADDITIVE),
  SUPERMODULAR(FunctionClass.SUPERMODULAR),
  SYMMETRIC(FunctionClass.SYMMETRIC);

  private final @Nullable FunctionClass functionClass;

  Property(@Nullable FunctionClass functionClass) {
    this.functionClass = functionClass;
  }

  /** Returns whether solvers take this for granted. */
  boolean isDeclaredBy(Instance instance) {
    return Optional.ofNullable(functionClass).map(instance::is).orElse(true);
  }

  /** Returns whether every function with this property has the other, if it is monotone. */
  boolean implies(Property other) {
    return this == other
        || (functionClass != null
            && other.functionClass != null
            && functionClass.implies(other.functionClass));
  }
}
