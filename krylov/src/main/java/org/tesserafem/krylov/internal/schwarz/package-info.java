/** Overlapping Schwarz preconditioners, with one level or two. */
@NullMarked
package org.tesserafem.krylov.internal.schwarz;

import org.jspecify.annotations.NullMarked;
