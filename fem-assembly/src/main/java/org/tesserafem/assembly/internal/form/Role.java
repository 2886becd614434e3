package org.tesserafem.assembly.internal.form;

/** The place of an integral in the equation. */
public enum Role {
  STIFFNESS,
  DAMPING,
  MASS,
  LOAD,
  /** No part of the equation: what a preconditioner takes for a Schur complement. */
  SCHUR,
  NONLINEAR
}
