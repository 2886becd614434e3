/** The polynomial preconditioners and the basic form of FGMRES of Liang, Kanapady and Tamma. */
@NullMarked
package org.tesserafem.krylov.internal.polynomial;

import org.jspecify.annotations.NullMarked;
