package org.tesserafem.simulation.internal.analysis;

import java.util.List;

/**
 * One implicit step: find the change d, given at the fixed unknowns, for which {@code matrix d +
 * nonlinear(base + d) = force} holds at the free ones.
 *
 * @param matrix the terms whose sum it is
 * @param force this subdomain's share
 * @param change on entry the given values, and a prediction of the others; on return d
 */
record Step(List<Term> matrix, double time, double[] base, double[] force, double[] change) {}
