package org.mdp.solver.input;

/** An input that breaks a rule of the model. The message says which, and what would be right. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }
}
