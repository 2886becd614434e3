/** Quadrature on reference cells and their facets. Not part of the public API. */
@NullMarked
package org.tesserafem.assembly.internal.quadrature;

import org.jspecify.annotations.NullMarked;
