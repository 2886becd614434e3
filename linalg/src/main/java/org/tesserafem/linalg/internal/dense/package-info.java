/** Dense products and factorisations on one micro-kernel, for the sparse direct solver. */
@NullMarked
package org.tesserafem.linalg.internal.dense;

import org.jspecify.annotations.NullMarked;
