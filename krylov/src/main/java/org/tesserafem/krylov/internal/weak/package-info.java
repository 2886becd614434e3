/**
 * Jimack and Nadeem's weakly overlapping preconditioner, and the restrictions that it exchanges.
 */
@NullMarked
package org.tesserafem.krylov.internal.weak;

import org.jspecify.annotations.NullMarked;
