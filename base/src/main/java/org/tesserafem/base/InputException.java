package org.tesserafem.base;

/** Bad input, an ill-posed problem included. The message names the place and the cure. */
public final class InputException extends TesseraException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message, null);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
