package org.tesserafem.simulation;

import java.util.Optional;
import org.tesserafem.base.InputException;
import org.tesserafem.simulation.internal.spec.AdaptSpec;

/**
 * Refinement of a mesh of triangles or tetrahedra where the estimated error is large. It serves
 * static analyses.
 *
 * <pre>{@code
 * problem.adapt(Adapt.toTolerance(0.02).maxCells(200_000))
 * }</pre>
 */
public final class Adapt {
  private final double tolerance;
  private int maxCells = AdaptSpec.DEFAULT_CELLS;
  private int maxPasses = AdaptSpec.DEFAULT_PASSES;

  private Adapt(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Refines until the estimated relative error in the energy norm is at most this. */
  public static Adapt toTolerance(double tolerance) {
    Optional<String> fault = AdaptSpec.fault(tolerance);
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
    return new Adapt(tolerance);
  }

  /** Refines until the mesh has between 90% and all of so many cells. */
  public static Adapt toCells(int count) {
    return new Adapt(0).maxCells(count);
  }

  /** Sets the size that refinement never passes, by default a million, and returns this. */
  public Adapt maxCells(int count) {
    maxCells = Problem.atLeast(1, count, "cells");
    return this;
  }

  /** Limits the solves, by default to 50, and returns this. With 1 the error is only estimated. */
  public Adapt maxPasses(int count) {
    maxPasses = Problem.atLeast(1, count, "passes");
    return this;
  }

  AdaptSpec toSpec(String partitioner) {
    return new AdaptSpec(tolerance, maxCells, maxPasses, partitioner, "the problem");
  }
}
