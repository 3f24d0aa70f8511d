package org.teampact.plugins.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.teampact.api.model.Constraint;
import org.teampact.api.model.Contract;
import org.teampact.api.model.Instance;

/** Tests a constraint on every team, of some small instances, that can be made to work. */
public abstract class ConstraintContract {
  /** For subclasses. */
  protected ConstraintContract() {}

  /** Returns the constraint to test. */
  protected abstract Constraint constraint();

  /** Returns instances of at most 12 agents; the default is {@link ObjectiveContract}'s. */
  protected List<Instance> instances() {
    return Samples.instances();
  }

  /** Admitted teams keep the declared limits, and the converse holds if it is claimed. */
  @Test
  public final void limitsAgreeWithWhatIsAdmitted() {
    Constraint constraint = constraint();
    Checks.<Instance>forEach(
        "instance",
        instances(),
        instance -> Checks.workingContracts(instance).forEach(each -> check(constraint, each)));
  }

  private static void check(Constraint constraint, Contract contract) {
    boolean admitted = constraint.admits(contract);
    boolean within = constraint.limits().admits(contract);
    if (admitted && !within) {
      fail(
          "%s is admitted, but breaks the limits: %s"
              .formatted(contract.team(), constraint.limits()));
    }
    if (within && !admitted && constraint.isJustLimits()) {
      fail(contract.team() + " keeps the limits and is rejected, although isJustLimits() is true");
    }
  }
}
