/**
 * Algebraic multigrid by smoothed aggregation, after Vanek, Mandel and Brezina. Not part of the
 * public API.
 */
@NullMarked
package org.tesserafem.krylov.internal.amg;

import org.jspecify.annotations.NullMarked;
