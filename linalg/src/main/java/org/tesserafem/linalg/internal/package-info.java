/** Sparse storage and its kernels. Not part of the public API. */
@NullMarked
package org.tesserafem.linalg.internal;

import org.jspecify.annotations.NullMarked;
