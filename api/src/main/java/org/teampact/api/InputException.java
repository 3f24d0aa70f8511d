package org.teampact.api;

/**
 * The user's input is wrong. The host shows the message alone and exits with status 2, so it should
 * say where the fault is, what was found and what to do.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates a failure with the whole message. */
  public InputException(String message) {
    super(message);
  }

  /** Creates a failure with the whole message and the exception that revealed it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
