package org.tesserafem.base;

import org.jspecify.annotations.Nullable;

/** A failure that is no bug, and whose message is meant to be shown as it is. */
public abstract sealed class TesseraException extends RuntimeException
    permits InputException, NotConvergedException, ClusterException {
  private static final long serialVersionUID = 1L;

  TesseraException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
