/** The parallel MIC(0) preconditioner of Bencheva and Margenov, for rotated bilinear elements. */
@NullMarked
package org.tesserafem.krylov.internal.mic0;

import org.jspecify.annotations.NullMarked;
