/** The cell loop, which turns integrands into a matrix and a vector. Not part of the public API. */
@NullMarked
package org.tesserafem.assembly.internal.loop;

import org.jspecify.annotations.NullMarked;
