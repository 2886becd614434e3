package org.tesserafem.simulation.internal.run;

import org.tesserafem.assembly.internal.form.Declaration;
import org.tesserafem.mesh.internal.refine.MeshOutline;
import org.tesserafem.simulation.internal.spec.ProblemSpec;
import org.tesserafem.simulation.internal.spec.SpecCheck;

/** Estimates the heap that a problem takes, from its size alone. */
final class MemoryNeed {
  private static final double BYTES_PER_CELL_ENTRY = 16;

  private MemoryNeed() {}

  /** Returns the bytes for all subdomains together. */
  static long of(ProblemSpec spec, MeshOutline mesh) {
    Declaration form = SpecCheck.declare(spec, mesh.types(), mesh.spaceDimension());
    double unknowns = (double) mesh.types().get(0).nodeCount() * form.components().size();
    return (long) (BYTES_PER_CELL_ENTRY * unknowns * unknowns * (double) mesh.cells());
  }
}
