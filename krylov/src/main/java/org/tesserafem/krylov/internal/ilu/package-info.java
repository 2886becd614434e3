/** Solvers for one subdomain's own matrix: exact factors, ILU(k), ILUT and an inner GMRES. */
@NullMarked
package org.tesserafem.krylov.internal.ilu;

import org.jspecify.annotations.NullMarked;
