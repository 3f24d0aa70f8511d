package org.teampact.api;

/** A plugin's object broke its contract, for example by returning NaN or a negative marginal. */
public final class PluginFaultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Object culprit;

  /**
   * Blames an object.
   *
   * @param culprit the value function, objective or other object at fault
   * @param fault what it did, to follow its name: "returned NaN for the team {1, 2}"
   */
  public PluginFaultException(Object culprit, String fault) {
    super(fault);
    this.culprit = culprit;
  }

  /** Returns the object at fault, from which the host finds its plugin. It is not serialised. */
  public Object culprit() {
    return culprit;
  }
}
