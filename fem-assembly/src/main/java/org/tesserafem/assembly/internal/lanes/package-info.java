/** Arithmetic on many cells at once. Not part of the public API. */
@NullMarked
package org.tesserafem.assembly.internal.lanes;

import org.jspecify.annotations.NullMarked;
