package org.tesserafem.assembly.internal.element;

/** How a field joins from cell to cell. */
public enum Continuity {
  CONTINUOUS,
  /** Only in one unknown per facet. */
  NONCONFORMING,
  DISCONTINUOUS
}
