package org.tesserafem.simulation.internal.result;

/** Takes each subdomain's fields at each saved time, or for each mode. */
@FunctionalInterface
public interface Frames {
  /** Collective: every subdomain gives its frames for the same, ascending times. */
  void add(int subdomain, double time, FieldPiece piece);
}
