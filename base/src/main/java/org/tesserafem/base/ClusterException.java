package org.tesserafem.base;

/** A member that did not start, or was lost during a solve. */
public final class ClusterException extends TesseraException {
  private static final long serialVersionUID = 1L;

  public ClusterException(String message) {
    super(message, null);
  }

  public ClusterException(String message, Throwable cause) {
    super(message, cause);
  }
}
