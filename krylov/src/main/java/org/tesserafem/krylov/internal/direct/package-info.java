/** The sparse direct solver: supernodal Cholesky and multifrontal LU in one JVM. */
@NullMarked
package org.tesserafem.krylov.internal.direct;

import org.jspecify.annotations.NullMarked;
