/** Solves a system that is given as one whole matrix, with no mesh. Not part of the public API. */
@NullMarked
package org.tesserafem.krylov.internal.bare;

import org.jspecify.annotations.NullMarked;
