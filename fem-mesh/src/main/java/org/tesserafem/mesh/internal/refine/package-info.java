/** Nested uniform refinement. Not part of the public API. */
@NullMarked
package org.tesserafem.mesh.internal.refine;

import org.jspecify.annotations.NullMarked;
