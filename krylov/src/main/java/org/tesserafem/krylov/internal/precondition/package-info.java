/** How preconditioners are found by name, and the one-level ones. Not part of the public API. */
@NullMarked
package org.tesserafem.krylov.internal.precondition;

import org.jspecify.annotations.NullMarked;
