package org.teampact.api;

/** A method was asked to handle a problem outside its scope. */
public final class NotApplicableException extends InputException {
  private static final long serialVersionUID = 1;

  /** Creates a failure that says what the method needs and what the problem has instead. */
  public NotApplicableException(String reason) {
    super(reason);
  }
}
