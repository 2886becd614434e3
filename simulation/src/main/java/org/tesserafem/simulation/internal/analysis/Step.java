package org.tesserafem.simulation.internal.analysis;

import java.util.function.Supplier;
import org.tesserafem.linalg.internal.BlockMatrix;

/**
 * One implicit step: find the change d, given at the fixed unknowns, for which {@code matrix d +
 * nonlinear(base + d) = force} holds at the free ones.
 *
 * @param matrix makes this subdomain's share of the matrix, when it is needed
 * @param force this subdomain's share
 * @param change on entry the given values, and a prediction of the others; on return d
 */
record Step(
    Supplier<BlockMatrix> matrix, double time, double[] base, double[] force, double[] change) {}
