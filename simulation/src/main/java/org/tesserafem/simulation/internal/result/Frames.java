package org.tesserafem.simulation.internal.result;

/** Takes each subdomain's fields at each saved time, or for each mode. */
@FunctionalInterface
public interface Frames {
  /** Every subdomain gives its frames in order, and for the same times. */
  void add(int subdomain, double time, FieldPiece piece);
}
