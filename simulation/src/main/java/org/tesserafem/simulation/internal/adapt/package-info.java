/** Adaptive refinement: solve, estimate, deal out the coarse cells, refine, and again. */
@NullMarked
package org.tesserafem.simulation.internal.adapt;

import org.jspecify.annotations.NullMarked;
