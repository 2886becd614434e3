/** The algebraic block and Schur complement preconditioners that Cai and Sosonkina compare. */
@NullMarked
package org.tesserafem.krylov.internal.schur;

import org.jspecify.annotations.NullMarked;
