/**
 * The entry to the linear solvers: settings, the choice of a solver, and the report. Not part of
 * the public API.
 */
@NullMarked
package org.tesserafem.krylov.internal.solve;

import org.jspecify.annotations.NullMarked;
