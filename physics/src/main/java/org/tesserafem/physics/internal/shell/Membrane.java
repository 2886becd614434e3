package org.tesserafem.physics.internal.shell;

/** Membrane strains that stay zero when a curved cell only bends. */
interface Membrane {
  /** Takes in a cell. */
  void load(double[][] nodes, double[][] normals);

  /** Gives the covariant rows 00, 11 and 01. */
  void stretch(Station at, double thickness, double[][] rows);
}
